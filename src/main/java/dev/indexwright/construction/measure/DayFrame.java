package dev.indexwright.construction.measure;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.BitSets;
import dev.indexwright.field.Unit;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Aggregate;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Measure;
import dev.indexwright.formula.Name;
import dev.indexwright.formula.Recall;
import dev.indexwright.formula.Window;
import dev.indexwright.formula.columns.Evaluator;
import dev.indexwright.formula.columns.Frame;
import dev.indexwright.formula.columns.Gap;
import dev.indexwright.formula.columns.Gaps;
import dev.indexwright.formula.columns.Groups;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.market.Redenominations;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.universe.MarketHistory;
import dev.indexwright.universe.SecurityRow;
import dev.indexwright.universe.ValuationDay;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A universe's securities on one day, before any index has a say. */
public final class DayFrame implements Frame {
    private final Lookback lookback;
    private final Supplier<SecurityRows> rows;
    private final int size;
    private final BitSet known;
    private final ValuationDay day;
    private @Nullable BitSet outstanding;
    private @Nullable Values localValues;

    /** The rows stand on the reference date for as long as the frame is used. */
    public DayFrame(Lookback lookback, SecurityRows rows, ValuationDay day) {
        this(lookback, () -> rows, rows.size(), (BitSet) rows.known().clone(), day);
    }

    DayFrame(Lookback lookback, Supplier<SecurityRows> rows, int size, BitSet known, ValuationDay day) {
        this.lookback = lookback;
        this.rows = rows;
        this.size = size;
        this.known = known;
        this.day = day;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public BitSet known() {
        return known;
    }

    @Override
    public BitSet population() {
        if (outstanding == null) {
            SecurityRows now = rows.get();
            outstanding = BitSets.of(now.known().stream()
                    .filter(security ->
                            now.of(security).isOutstanding(day.dates().reference())));
        }
        return outstanding;
    }

    @Override
    public Vocabulary vocabulary() {
        return lookback.universe().table().vocabulary();
    }

    @Override
    public BusinessCalendar calendar() {
        return lookback.calendar();
    }

    @Override
    public Values over(Window window) {
        return lookback.windows().on(day.dates().reference(), window, this);
    }

    @Override
    public InputException outsideCalendar(Formula formula, int security, LocalDate date) {
        SecurityRows now = rows.get();
        Optional<SecurityRow> row = Optional.of(security)
                .filter(now.known()::get)
                .map(number -> now.of(number).row());
        return new InputException(
                row.map(SecurityRow::location).orElse(Location.NOWHERE),
                "'%s' cannot be worked out%s: %s is outside calendar '%s'"
                        .formatted(
                                formula.text(),
                                row.map(its -> " for " + its.id()).orElse(""),
                                date,
                                calendar().name()),
                "count in days instead");
    }

    @Override
    public Values read(Formula.Input input, Evaluator evaluator) {
        if (input instanceof Formula.Column column) {
            return rows.get().column(column, security -> security.value(column.field()));
        } else if (input instanceof Formula.Supplied supplied) {
            Values values = supplied(supplied);
            return supplied.parts().stream()
                    .reduce(
                            values,
                            (all, part) ->
                                    all.with(all.gaps().and(evaluator.of(part).gaps())),
                            (one, other) -> one);
        } else if (input instanceof Formula.Daily column) {
            return market().has(column.text())
                    ? Values.of(market().daily(column.text(), day.dates().reference()))
                    : Values.common(Double.NaN);
        } else if (input instanceof Formula.PricedBetween span) {
            return priced(evaluator.of(span.from()), evaluator.of(span.to()));
        } else if (input instanceof Formula.InCurrency converted) {
            boolean isMarketValue = Measure.bare(converted.amount()).equals(new Formula.Supplied(Name.MARKET_VALUE));
            return converted(
                    converted,
                    isMarketValue ? localValues() : inOwnCurrency(converted.amount(), evaluator),
                    converted.currency());
        }
        return lookback.rowHistory().of((Recall) input, day);
    }

    /** A group's total of money is in no one currency if the group has several. */
    private Values inOwnCurrency(Formula amount, Evaluator evaluator) {
        Values values = evaluator.of(amount);
        for (Formula part :
                amount.withParts(inner -> !(inner instanceof Condition)).toList()) {
            if (part instanceof Aggregate total && total.unit() == Unit.MONEY) {
                BitSet mixed = Groups.mixing(
                        total,
                        evaluator,
                        security -> rows.get().of(security).row().currency());
                values = values.without(mixed, size)
                        .with(values.gaps().and(Gaps.of(total, Gap.Cause.MIXED_CURRENCIES, mixed)));
            }
        }
        return values;
    }

    private MarketHistory market() {
        return lookback.universe().market();
    }

    private Values supplied(Formula.Supplied supplied) {
        Name name = supplied.name();
        RebalancingDates dates = day.dates();
        if (name.needs().isCommon()) {
            LocalDate date = name.equals(Name.NEXT_BUSINESS_DAY)
                    ? calendar().shift(dates.rebalance(), 1)
                    : requireNonNull(Map.of(
                                    Name.REBALANCE_DATE,
                                    dates.rebalance(),
                                    Name.REFERENCE_DATE,
                                    dates.reference(),
                                    Name.ANNOUNCEMENT_DATE,
                                    dates.announcement(),
                                    Name.MONTH_END,
                                    dates.month().atEndOfMonth())
                            .get(name));
            return Values.common((double) date.toEpochDay());
        } else if (name.equals(Name.PRICE) || name.equals(Name.LAST_PRICE)) {
            return Values.of(size, day.prices()::price);
        } else if (name.equals(Name.MARKET_VALUE)) {
            return converted(supplied, localValues(), lookback.valueCurrency());
        }
        return name.needs().isOfTheRow()
                ? rows.get().column(supplied, security -> security.value(name, day))
                : ofKind(name);
    }

    private Values ofKind(Name name) {
        SecurityRows now = rows.get();
        return Values.of(
                size, security -> now.known().get(security) ? now.of(security).value(name, day) : Double.NaN);
    }

    private Values localValues() {
        if (localValues == null) {
            localValues = ofKind(Name.MARKET_VALUE);
        }
        return localValues;
    }

    private Values converted(Formula formula, Values amounts, String currency) {
        SecurityRows now = rows.get();
        Map<String, Double> rates = new HashMap<>(Map.of("", Double.NaN));
        BitSet rateless = new BitSet();
        Values values = Values.of(size, security -> {
            if (!now.known().get(security) || amounts.isEmpty(security) || amounts.at(security) == 0) {
                return amounts.at(security);
            }
            double rate = rates.computeIfAbsent(
                    now.of(security).row().currency(), own -> market().rate(own, currency, day.day()));
            rateless.set(security, Double.isNaN(rate));
            return amounts.at(security) * rate;
        });
        return values.with(amounts.gaps().and(Gaps.of(formula, Gap.Cause.NO_RATE, rateless)));
    }

    private Values priced(Values from, Values to) {
        record Span(double from, double to) {}
        Map<Span, BitSet> spans = new HashMap<>();
        double today = (double) day.day().toEpochDay();
        return Values.of(size, security -> {
                    if (from.isEmpty(security) || to.isEmpty(security)) {
                        return 0;
                    }
                    boolean priced = to.at(security) == today
                            ? day.prices().isPricedSince(security, (long) from.at(security))
                            : spans.computeIfAbsent(
                                            new Span(from.at(security), to.at(security)),
                                            span -> market().pricedBetween(
                                                            LocalDate.ofEpochDay((long) span.from()),
                                                            LocalDate.ofEpochDay((long) span.to())))
                                    .get(security);
                    return priced ? 1 : 0;
                })
                .with(from.gaps().and(to.gaps()));
    }

    /** Where currencies have changed their units, a table by currency may list another unit than the security's. */
    @Override
    public Optional<Values> lookUp(Formula.Lookup lookup) {
        return lookback.universe()
                .redenominations()
                .filter(any -> lookup.key().unit() == Unit.CURRENCY)
                .map(units -> {
                    Map<String, Double> byUnit = new HashMap<>();
                    return rows.get()
                            .column(
                                    lookup,
                                    security -> byUnit.computeIfAbsent(
                                            security.row().currency(), unit -> entryFor(unit, lookup, units)));
                });
    }

    /** The unit's own entry; failing that, the entry for another unit of its currency, converted if it is a sum of money. */
    private double entryFor(String unit, Formula.Lookup lookup, Redenominations units) {
        Map<String, Formula.Literal> entries = lookup.table().entries();
        return Stream.concat(Stream.of(unit), units.units(unit).stream())
                .filter(entries::containsKey)
                .findFirst()
                .map(listed -> units.convert(
                        Evaluator.value(requireNonNull(entries.get(listed)), vocabulary()),
                        listed,
                        lookup.isMoney() ? unit : listed))
                .orElse(Double.NaN);
    }
}
