package dev.indexwright.kind.strategy;

import dev.indexwright.calc.BitSets;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Measure;
import dev.indexwright.formula.Name;
import dev.indexwright.formula.Window;
import dev.indexwright.formula.columns.DailyWindows;
import dev.indexwright.formula.columns.Evaluator;
import dev.indexwright.formula.columns.Frame;
import dev.indexwright.formula.columns.Gap;
import dev.indexwright.formula.columns.Gaps;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.problem.InputException;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Works out a strategy's formulas on its days, which must be closed in turn. The members of each day's frame are the components. */
final class StrategyFormulas {
    private final Strategy index;
    private final StrategyMarket market;
    private final NavigableMap<LocalDate, Map<String, Double>> table;
    private final IntFunction<StrategyClose> closes;
    private final DailyWindows windows;
    private final Vocabulary vocabulary = new Vocabulary();
    private final BitSet all = new BitSet();

    /** The function gives each day from the index's first, up to the one that is being worked out. */
    StrategyFormulas(
            Strategy index,
            StrategyMarket market,
            NavigableMap<LocalDate, Map<String, Double>> table,
            IntFunction<StrategyClose> closes) {
        this.index = index;
        this.market = market;
        this.table = table;
        this.closes = closes;
        this.windows = new DailyWindows(
                index.terms().all().stream()
                        .flatMap(terms -> terms.formulas().stream())
                        .toList(),
                market.days(),
                market.start());
        all.set(0, index.components().size());
    }

    /** The day that is next to close, or any before it. */
    Day on(int day) {
        return new Day(day);
    }

    /** The formulas at one close, before any rebalancing. */
    final class Day implements Frame {
        private final int day;
        private final LocalDate date;
        private final StrategyTerms terms;
        private final Evaluator evaluator = new Evaluator(this);

        private Day(int day) {
            this.day = day;
            this.date = market.days().get(day);
            this.terms = index.terms().on(date);
        }

        int number() {
            return day;
        }

        LocalDate date() {
            return date;
        }

        Values of(Formula formula) {
            return evaluator.of(formula);
        }

        void close() {
            windows.close(day, evaluator);
        }

        /** Each component's weight by these terms. The table's are empty before its first date. */
        Values targets(StrategyTerms governing) {
            if (governing.weights() instanceof Weights.ForAll weights) {
                return of(weights.formula());
            }
            if (governing.weights() instanceof Weights.FromTable) {
                Map.Entry<LocalDate, Map<String, Double>> rows = table.floorEntry(date);
                return rows == null
                        ? Values.common(Double.NaN)
                        : Values.of(size(), component -> rows.getValue().getOrDefault(name(component), 0.0));
            }
            List<Values> each = IntStream.range(0, size())
                    .mapToObj(component ->
                            formula(governing, component).map(this::of).orElse(Values.common(0)))
                    .toList();
            return Values.of(size(), component -> each.get(component).at(component))
                    .with(IntStream.range(0, size())
                            .mapToObj(component -> each.get(component).gaps().among(member -> member == component))
                            .reduce(Gaps.NONE, Gaps::and));
        }

        /** That of one component's weight, if it has one. */
        Optional<Formula> formula(StrategyTerms governing, int component) {
            return governing.weights() instanceof Weights.ByComponent weights
                    ? Optional.ofNullable(weights.byName().get(name(component)))
                    : governing.weights().formulas().stream().findFirst();
        }

        String name(int component) {
            return index.components().get(component).name();
        }

        /** What a running measure stands for on this day. */
        Optional<Measure> definition(Formula running) {
            return terms.scope().measure(running.text()).filter(measure -> day >= market.start());
        }

        @Override
        public Values read(Formula.Input input, Evaluator inner) {
            if (input instanceof Formula.Running) {
                return definition(input).map(this::of).orElseGet(() -> absent(input, Gap.Cause.NO_HISTORY));
            }
            if (StrategyNames.isSeries(input)) {
                double value = market.value(input.text(), day);
                boolean needed = Double.isNaN(value) && (day >= market.start() || market.hasBegun(input.text(), day));
                return Double.isNaN(value)
                        ? absent(input, needed ? Gap.Cause.LACKING : Gap.Cause.NO_HISTORY)
                        : Values.common(value);
            }
            Values values = supplied(((Formula.Supplied) input).name());
            BitSet empty = values.emptyAmong(all);
            // A component may begin late, but one that has stopped must not drop out of a ranking unnoticed.
            BitSet stopped = BitSets.of(empty.stream()
                    .filter(component ->
                            StrategyNames.is(input, StrategyNames.COMPONENT) && market.hasBegun(name(component), day)));
            empty.andNot(stopped);
            return values.with(values.gaps()
                    .and(Gaps.of(input, Gap.Cause.LACKING, stopped))
                    .and(Gaps.of(input, Gap.Cause.NO_HISTORY, empty)));
        }

        private Values absent(Formula input, Gap.Cause cause) {
            return Values.common(Double.NaN).with(Gaps.of(input, cause, all));
        }

        private Values supplied(Name name) {
            if (name.equals(StrategyNames.COMPONENT)) {
                return Values.of(size(), component -> market.price(component, day));
            } else if (name.equals(StrategyNames.ID)) {
                return Values.of(size(), component -> vocabulary.code(name(component)));
            } else if (name.equals(StrategyNames.INTEREST)) {
                return Values.common(market.interest(day));
            } else if (name.equals(StrategyNames.DATE)) {
                return Values.common((double) date.toEpochDay());
            } else if (name.equals(StrategyNames.MONTH)) {
                return Values.common(date.getMonthValue());
            } else if (name.equals(StrategyNames.CALENDAR_DAYS)) {
                return Values.common((double) ChronoUnit.DAYS.between(market.previous(day), date));
            }
            return day < market.start() ? Values.common(Double.NaN) : ofTheIndex(name, closes.apply(day));
        }

        /** Cut to twelve digits, like all arithmetic that a comparison reads. */
        private Values ofTheIndex(Name name, StrategyClose close) {
            if (name.equals(StrategyNames.LEVEL)) {
                return Values.common(Numbers.trimmed(close.level()));
            } else if (name.equals(StrategyNames.DAYS_SINCE_REBALANCING)) {
                return Values.common(day - close.lastRebalanced());
            } else if (name.equals(StrategyNames.WEIGHT)) {
                return Values.of(size(), component -> Numbers.trimmed(close.drifted()[component]));
            }
            Values targets = targets(terms);
            return name.equals(StrategyNames.TARGET)
                    ? targets
                    : Values.common(Numbers.trimmed(IntStream.range(0, size())
                            .mapToDouble(component -> Math.abs(close.drifted()[component] - targets.at(component)))
                            .max()
                            .orElseThrow()));
        }

        @Override
        public int size() {
            return index.components().size();
        }

        @Override
        public BitSet known() {
            return all;
        }

        @Override
        public Vocabulary vocabulary() {
            return vocabulary;
        }

        @Override
        public BusinessCalendar calendar() {
            return market.calendar();
        }

        @Override
        public InputException outsideCalendar(Formula formula, int component, LocalDate outside) {
            return new InputException(
                    terms.weightsAt(),
                    "on " + date + ", " + formula.text() + " counts business days from " + outside
                            + ", which is outside the calendar");
        }

        @Override
        public Values over(Window window) {
            return windows.on(day, window, evaluator);
        }
    }
}
