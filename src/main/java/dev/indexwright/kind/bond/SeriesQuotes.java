package dev.indexwright.kind.bond;

import dev.indexwright.kind.bond.calc.Fixings;
import dev.indexwright.kind.bond.calc.SeriesLink;
import dev.indexwright.kind.bond.data.BondData;
import dev.indexwright.kind.bond.data.BondSeries;
import dev.indexwright.market.Series;
import dev.indexwright.market.WarningLog;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The series that bonds depend on, as one run uses them. A missing value is carried and flagged within a limit, and is an error past it. */
final class SeriesQuotes {
    /** A month's price index that is missing is taken from the month before, and from no earlier one. */
    private static final int MOST_MONTHS_CARRIED = 1;

    /** From one value of a price index to the next. Beside it, a step of a tenth is a jump. */
    private static final double USUAL_INFLATION = 0.003;

    private final BondData data;
    private final Dated<Integer> staleLimit;
    private final LocalDate lastClose;
    private final WarningLog warnings;
    private final Map<String, Optional<Series>> series = new HashMap<>();
    private final Map<String, Boolean> monthly = new HashMap<>();
    private final Map<Quote, Double> used = new HashMap<>();

    private record Quote(String series, LocalDate date) {}

    /** A pro-forma looks past the last close, and there the latest value of any series will do. */
    SeriesQuotes(BondData data, Dated<Integer> staleLimit, LocalDate lastClose, WarningLog warnings) {
        this.data = data;
        this.staleLimit = staleLimit;
        this.lastClose = lastClose;
        this.warnings = warnings;
    }

    /** For one thread at a time, so that warnings come in order. */
    Fixings at(LocalDate close) {
        return close.isAfter(lastClose) ? new AtClose(lastClose, true) : new AtClose(close, false);
    }

    /** Throws if a value of that date is too old to stand in on a day. The subject is what lacks a value, in words. */
    void requireRecent(Location place, String subject, LocalDate valueOf, LocalDate day, BusinessCalendar calendar) {
        int limit = staleLimit.on(day);
        if (valueOf.isBefore(calendar.shift(day, -limit))) {
            throw new InputException(
                    place,
                    "%s on %s, and the last is of %s, which is past the limit of %s"
                            .formatted(subject, day, valueOf, Numbers.count(limit, "business day")),
                    "add the value, end the run earlier with --to, or raise stale_limit");
        }
    }

    private Optional<Series> find(SeriesLink link) {
        return series.computeIfAbsent(link.series(), data.series()::find);
    }

    /** Throws for a series that is monthly but for a few rows, because its values would then be taken with no lag. */
    private static boolean hasOnlyMonths(String name, Series index) {
        List<LocalDate> strays = BondSeries.midMonthDays(index).toList();
        if (!strays.isEmpty() && 2 * strays.size() < index.values().size()) {
            throw new InputException(
                    index.location(strays.get(0)),
                    "%s looks monthly, but has a value on %s".formatted(name, strays.get(0)),
                    "date each month's value on its first day");
        }
        return strays.isEmpty();
    }

    private static String lacks(SeriesLink link) {
        return link.holder() + " has no value of " + link.series();
    }

    private Series require(SeriesLink link, LocalDate date) {
        return find(link)
                .filter(found -> !found.values().firstKey().isAfter(date))
                .orElseThrow(() -> new InputException(
                        find(link)
                                .map(found -> found.location(date))
                                .orElse(data.folder().location()),
                        lacks(link) + " on " + date + ", because "
                                + find(link)
                                        .map(found -> "the series starts on "
                                                + found.values().firstKey())
                                        .orElse("the data has no such series"),
                        "the series table takes rows of date,id,value"));
    }

    private final class AtClose implements Fixings {
        private final LocalDate day;
        private final boolean provisional;

        AtClose(LocalDate day, boolean provisional) {
            this.day = day;
            this.provisional = provisional;
        }

        @Override
        public LocalDate day() {
            return day;
        }

        @Override
        public double latestRate(SeriesLink link) {
            return find(link)
                    .map(found -> found.values().floorEntry(day))
                    .map(Map.Entry::getValue)
                    .orElse(Double.NaN);
        }

        @Override
        public double rate(SeriesLink link, LocalDate fixedOn) {
            return used.computeIfAbsent(new Quote(link.series(), fixedOn), quote -> {
                Series rates = require(link, fixedOn);
                Map.Entry<LocalDate, Double> latest = latest(rates, link, fixedOn, false);
                warnings.plausibility().check(link.series(), Quantity.INTEREST_RATE, rates.values(), latest.getKey());
                warnings.watch().used(day, link.series(), Quantity.INTEREST_RATE, rates.values(), fixedOn);
                return latest.getValue();
            });
        }

        @Override
        public boolean isMonthly(SeriesLink link) {
            return monthly.computeIfAbsent(
                    link.series(),
                    name -> find(link)
                            .filter(index -> hasOnlyMonths(name, index))
                            .isPresent());
        }

        @Override
        public double index(SeriesLink link, LocalDate date) {
            if (provisional) {
                return require(link, date).values().floorEntry(date).getValue();
            }
            return used.computeIfAbsent(new Quote(link.series(), date), quote -> {
                Series levels = require(link, date);
                Map.Entry<LocalDate, Double> latest = latest(levels, link, date, isMonthly(link));
                if (latest.getValue() <= 0) {
                    throw new InputException(
                            levels.location(date),
                            "%s is %s on %s, and a price index must be above zero"
                                    .formatted(link.series(), Numbers.exact(latest.getValue()), latest.getKey()));
                }
                Optional.ofNullable(levels.values().lowerEntry(latest.getKey())).ifPresent(before -> {
                    warnings.plausibility()
                            .jump(
                                    link.series(),
                                    Quantity.LEVEL,
                                    day,
                                    before.getValue(),
                                    latest.getValue(),
                                    USUAL_INFLATION);
                    warnings.watch()
                            .moved(day, "", link.series(), Quantity.LEVEL, before.getValue(), latest.getValue());
                });
                return latest.getValue();
            });
        }

        private Map.Entry<LocalDate, Double> latest(Series values, SeriesLink link, LocalDate date, boolean byMonth) {
            Map.Entry<LocalDate, Double> latest = values.values().floorEntry(date);
            if (latest.getKey().equals(date)) {
                return latest;
            }
            if (!byMonth) {
                requireRecent(values.location(date), lacks(link), latest.getKey(), date, link.calendar());
            } else if (latest.getKey().isBefore(date.minusMonths(MOST_MONTHS_CARRIED))) {
                throw new InputException(
                        values.location(date),
                        "%s for %s, which it needs on %s, and the last is of %s, which is past the limit of %s"
                                .formatted(
                                        lacks(link),
                                        date,
                                        day,
                                        latest.getKey(),
                                        Numbers.count(MOST_MONTHS_CARRIED, "month")),
                        "add the value, or end the run earlier with --to");
            }
            warnings.add(
                    day,
                    "",
                    link.series(),
                    Warning.Type.CARRIED_RATE,
                    "%s on %s; %s is carried forward from %s"
                            .formatted(lacks(link), date, Numbers.exact(latest.getValue()), latest.getKey()));
            return latest;
        }
    }
}
