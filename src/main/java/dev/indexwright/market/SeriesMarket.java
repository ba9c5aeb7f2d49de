package dev.indexwright.market;

import dev.indexwright.committee.Committee;
import dev.indexwright.methodology.InputSeries;
import dev.indexwright.methodology.InterestRate;
import dev.indexwright.plausibility.Plausibility;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.Warning;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The series and interest rates of one run, on the days of its calendar, with every stand-in flagged. */
public final class SeriesMarket {

    private final Optional<SeriesTable> table;
    private final BusinessCalendar calendar;
    private final Committee committee;
    private final Dated<Integer> staleLimit;
    private final WarningLog warnings;

    private final Set<String> flagged = new HashSet<>();
    private final Map<String, Series> calculated = new HashMap<>();
    private final Map<String, LocalDate> owed = new HashMap<>();
    private final Map<Staleness, Quote.Choice> choices = new HashMap<>();

    /** All that the rules see of a series on a day. */
    private record Staleness(boolean overridden, int days, int limit) {}

    /** A day's value as the rules choose it, with the day that it is from. */
    private record Chosen(Quote.Choice choice, Map.Entry<LocalDate, Double> latest) {}

    public SeriesMarket(
            Optional<SeriesTable> table,
            BusinessCalendar calendar,
            Committee committee,
            Dated<Integer> staleLimit,
            WarningLog warnings) {
        this.table = table;
        this.calendar = calendar;
        this.committee = committee;
        this.staleLimit = staleLimit;
        this.warnings = warnings;
    }

    public BusinessCalendar calendar() {
        return calendar;
    }

    public Committee committee() {
        return committee;
    }

    public WarningLog warnings() {
        return warnings;
    }

    /**
     * From now on, these levels can be read like a series of the data.
     *
     * @param due the first day for which the index owes a level that it lacks; {@link LocalDate#MAX} if it has ended
     */
    public void add(Series levels, LocalDate due) {
        calculated.put(levels.id(), levels);
        owed.put(levels.id(), due);
    }

    public Optional<Series> find(String id) {
        return Optional.ofNullable(calculated.get(id)).or(() -> table.flatMap(all -> all.find(id)));
    }

    /** For a series that the family has said it needs. */
    public Series require(String id) {
        return find(id).orElseGet(() -> table.orElseThrow().require(id));
    }

    /** Empty if there is no such series. */
    public NavigableMap<LocalDate, Double> values(String id) {
        return find(id).map(Series::values).orElse(Collections.emptyNavigableMap());
    }

    /**
     * The business days on which all these series have begun, up to the day asked for. Without one, to the last value of
     * any; or, if one ends long before the others, to its last.
     */
    public List<LocalDate> days(List<String> ids, @Nullable LocalDate to, Consumer<String> endsEarly) {
        return calendar.businessDays(firstDay(ids), lastDay(ids, to, endsEarly));
    }

    private LocalDate firstDay(List<String> ids) {
        return Collections.max(Stream.concat(
                        ids.stream().map(id -> require(id).values().firstKey()),
                        Stream.of(LocalDate.of(calendar.firstYear(), 1, 1)))
                .toList());
    }

    /** Where the {@link #days} of these series end. An index whose own data is late is never carried forward: the run waits for it. */
    public LocalDate lastDay(List<String> ids, @Nullable LocalDate to, Consumer<String> endsEarly) {
        LocalDate last = lastDayWithValues(ids, to, endsEarly);
        Optional<Map.Entry<String, LocalDate>> late = ids.stream()
                .filter(owed::containsKey)
                .map(id -> Map.entry(id, owed.getOrDefault(id, LocalDate.MAX)))
                .filter(index -> !index.getValue().isAfter(last))
                .min(Map.Entry.comparingByValue());
        late.ifPresent(index -> endsEarly.accept("The run ends before " + index.getValue() + ", because "
                + index.getKey() + " has no level yet for that day."));
        return late.map(index -> index.getValue().minusDays(1)).orElse(last);
    }

    private LocalDate lastDayWithValues(List<String> ids, @Nullable LocalDate to, Consumer<String> endsEarly) {
        LocalDate first = firstDay(ids);
        List<LocalDate> ends =
                ids.stream().map(id -> require(id).values().lastKey()).toList();
        LocalDate shortest = Collections.min(ends);
        LocalDate last = Collections.max(ends);
        if (to == null
                && calendar.businessDays(Collections.max(List.of(first, shortest.plusDays(1))), last)
                                .size()
                        > staleLimit.on(last)) {
            endsEarly.accept("The run ends on " + shortest + ", because series " + ids.get(ends.indexOf(shortest))
                    + " ends there.");
            last = shortest;
        } else if (to != null && to.isAfter(last)) {
            endsEarly.accept("The run ends on " + last + " and not on " + to + ", because the series end there.");
        }
        return to == null || to.isAfter(last) ? last : to;
    }

    /** A series' level on each day, as the rules choose it. While it is not {@code held}, nothing is asked of it. */
    public double[] levels(String id, List<LocalDate> days, Predicate<LocalDate> held) {
        Series series = require(id);
        Function<LocalDate, Chosen> chooser = chooser(id, staleLimit::on);
        double[] levels = new double[days.size()];
        for (int i = 0; i < levels.length; i++) {
            LocalDate day = days.get(i);
            Chosen chosen = chooser.apply(day);
            Quote.Choice choice = chosen.choice();
            Map.Entry<LocalDate, Double> latest = chosen.latest();
            boolean usable = latest.getValue() > 0 && choice != Quote.Choice.NONE;
            levels[i] = usable || i == 0 ? latest.getValue() : levels[i - 1];
            if (held.test(day) || (i == 0 && latest.getValue() <= 0)) {
                check(id, series, day, choice, latest);
            }
        }
        return levels;
    }

    /**
     * A series' value on each day, of any sign, as the rules choose it. It is NaN before the first, and where the last is older than a limit of
     * so many business days.
     */
    public double[] valuesWithin(ToIntFunction<LocalDate> limit, String id, List<LocalDate> days) {
        Function<LocalDate, Chosen> chooser = chooser(id, limit);
        LocalDate first = require(id).values().firstKey();
        return days.stream()
                .mapToDouble(day -> {
                    if (day.isBefore(first)) {
                        return Double.NaN;
                    }
                    Chosen chosen = chooser.apply(day);
                    flagIfCarried(id, day, chosen.choice(), chosen.latest());
                    return chosen.choice() == Quote.Choice.NONE
                            ? Double.NaN
                            : chosen.latest().getValue();
                })
                .toArray();
    }

    /** For days from the series' first. */
    private Function<LocalDate, Chosen> chooser(String id, ToIntFunction<LocalDate> limits) {
        NavigableMap<LocalDate, Double> published = require(id).values();
        NavigableMap<LocalDate, Double> set = committee.repriced(id, new TreeMap<>());
        NavigableMap<LocalDate, Double> known = committee.repriced(id, published);
        return day -> {
            Map.Entry<LocalDate, Double> latest = known.floorEntry(day);
            int limit = limits.applyAsInt(day);
            Quote.Choice choice = choices.computeIfAbsent(
                    new Staleness(set.containsKey(day), daysStale(calendar, latest.getKey(), day, limit), limit),
                    SeriesMarket::choose);
            return new Chosen(
                    choice,
                    choice == Quote.Choice.PUBLISHED && set.containsKey(day) ? published.floorEntry(day) : latest);
        };
    }

    private static Quote.Choice choose(Staleness facts) {
        Quote quote = new Quote(facts.overridden(), facts.days(), facts.limit());
        RuleFile.shipped(Quote.RULES).fire(List.of(quote));
        return quote.choice();
    }

    /** The business days since a value's own. They are counted only until they are well past a limit. */
    public static int daysStale(BusinessCalendar calendar, LocalDate latest, LocalDate day, int limit) {
        if (latest.equals(day)) {
            return 0;
        }
        LocalDate longAgo =
                Collections.max(List.of(day.minusDays(7L * limit + 14), LocalDate.of(calendar.firstYear(), 1, 1)));
        return calendar.daysBetween(latest.isBefore(longAgo) ? longAgo : latest.plusDays(1), day.plusDays(1));
    }

    private void check(
            String id, Series series, LocalDate day, Quote.Choice choice, Map.Entry<LocalDate, Double> latest) {
        if (latest.getValue() <= 0) {
            throw new InputException(
                    series.location(day),
                    "%s is %s on %s, and a level must be above zero"
                            .formatted(id, Numbers.exact(latest.getValue()), latest.getKey()));
        }
        if (choice == Quote.Choice.NONE) {
            throw new InputException(
                    series.location(day),
                    "%s has no value after %s, and on %s that is more than the limit of %s"
                            .formatted(id, latest.getKey(), day, Numbers.count(staleLimit.on(day), "business day")),
                    "add the values, end the run earlier with --to, or raise stale_limit");
        }
        flagIfCarried(id, day, choice, latest);
    }

    private void flagIfCarried(String id, LocalDate day, Quote.Choice choice, Map.Entry<LocalDate, Double> latest) {
        if (choice == Quote.Choice.PRIOR && flagged.add(id + day)) {
            warnings.add(
                    day,
                    "",
                    id,
                    Warning.Type.CARRIED_PRICE,
                    "no value; " + Numbers.exact(latest.getValue()) + " is carried forward from " + latest.getKey());
        }
    }

    /** What a unit of cash earns from one calculation day to the next, at the latest rate on or before the first. */
    public double interest(Optional<InterestRate> rate, LocalDate previous, LocalDate day) {
        if (rate.isEmpty()) {
            return 0;
        }
        String id = rate.get().series();
        Series series = require(id);
        Map.Entry<LocalDate, Double> latest = series.values().floorEntry(previous);
        if (latest == null) {
            throw new InputException(
                    series.location(day),
                    "the rate " + id + " is needed on " + previous + ", and its first value is on "
                            + series.values().firstKey());
        }
        warnings.plausibility().check(id, Quantity.INTEREST_RATE, series.values(), latest.getKey());
        warnings.watch().used(day, id, Quantity.INTEREST_RATE, series.values(), previous);
        warnings.plausibility().carry(id, Quantity.INTEREST_RATE, previous, latest.getKey());
        if (latest.getKey().isBefore(previous) && flagged.add(id + previous)) {
            warnings.add(
                    previous,
                    "",
                    id,
                    Warning.Type.CARRIED_RATE,
                    "no rate; " + Numbers.exact(latest.getValue()) + " is carried forward from " + latest.getKey());
        }
        return latest.getValue()
                / 100
                * ChronoUnit.DAYS.between(previous, day)
                / rate.get().basis();
    }

    /** Shows a series' values to the plausibility checks, on the days on which it is held. */
    public void doubt(InputSeries input, List<InputSeries> basket, List<LocalDate> days, Predicate<LocalDate> held) {
        NavigableMap<LocalDate, Double> values =
                committee.repriced(input.id(), require(input.id()).values());
        List<NavigableMap<LocalDate, Double>> peers = basket.stream()
                .filter(other -> !other.equals(input))
                .map(other -> require(other.id()).values())
                .toList();
        Quantity quantity = input.returnType() == ReturnType.LEVEL ? Quantity.MEASURE : Quantity.LEVEL;
        days.stream().skip(1).filter(held).forEach(day -> {
            warnings.plausibility().check(input.id(), quantity, values, day, () -> Plausibility.mostMove(peers, day));
            warnings.watch().used(day, input.id(), quantity, values, day);
        });
    }

    /** Tells the watch, day by day, which of an index's series have values. The test says whether a series is held on a day. */
    public void watch(String index, List<String> ids, List<LocalDate> days, BiPredicate<String, LocalDate> held) {
        Map<String, NavigableMap<LocalDate, Double>> values = new HashMap<>();
        days.stream()
                .filter(warnings.watch()::watches)
                .forEach(day -> warnings.watch()
                        .basket(
                                day,
                                index,
                                ids.stream()
                                        .filter(id -> held.test(id, day))
                                        .map(id -> values.computeIfAbsent(
                                                id,
                                                key -> committee.repriced(
                                                        id, require(id).values())))
                                        .toList()));
    }

    /** Whether the day's level is an earlier one, standing in. */
    public boolean isCarried(String id, LocalDate day) {
        return flagged.contains(id + day);
    }

    public int staleLimit(LocalDate day) {
        return staleLimit.on(day);
    }
}
