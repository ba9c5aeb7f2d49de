package dev.indexwright.construction.selection;

import dev.indexwright.construction.measure.DayFrame;
import dev.indexwright.construction.measure.IndexFrame;
import dev.indexwright.construction.measure.Lookback;
import dev.indexwright.construction.measure.SecurityRows;
import dev.indexwright.formula.Dependence;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Name;
import dev.indexwright.formula.Recall;
import dev.indexwright.formula.columns.Evaluator;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.universe.ValuationDay;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The values of formulas at one rebalancing, as each rule, weighting and cap sees them. It compares nothing itself. */
final class Readings {
    private final SelectionDay day;
    private final DayFrame frame;
    private final Evaluator common;
    private final BiFunction<Integer, String, Optional<BitSet>> passing;
    private final Supplier<DayFrame> pricingFrame;
    private final Map<Integer, Evaluator> byOwner = new HashMap<>();
    private @Nullable DayFrame atPricing;

    /** The function gives the securities that pass an owner's rule, if that rule is in force. */
    Readings(
            Lookback lookback,
            SecurityRows rows,
            SelectionDay day,
            BiFunction<Integer, String, Optional<BitSet>> passing) {
        this.day = day;
        this.passing = passing;
        this.frame = new DayFrame(
                lookback, rows, new ValuationDay(day.dates(), day.dates().reference(), day.prices()));
        this.common = new Evaluator(frame);
        this.pricingFrame = () -> new DayFrame(lookback, rows, day.pricing().get());
    }

    SelectionDay selectionDay() {
        return day;
    }

    /** The securities that are known, and had not been repaid by the reference date. Not to be changed. */
    BitSet outstanding() {
        return frame.population();
    }

    /** As the rules of an index, or of the family, see them. */
    Evaluator of(int owner) {
        return byOwner.computeIfAbsent(
                owner,
                key -> common.varied(
                        new IndexFrame(frame, input -> ofIndex(input, owner)),
                        Dependence.MEMBERSHIP,
                        Dependence.VERDICTS,
                        Dependence.MEMORY));
    }

    /** Likewise, once these securities have been selected. */
    Evaluator selecting(int owner, BitSet selected) {
        Formula name = new Formula.Supplied(Name.SELECTED);
        return of(owner)
                .varied(
                        new IndexFrame(
                                frame,
                                input -> input.equals(name)
                                        ? Optional.of(Values.of(frame.size(), selected))
                                        : Optional.empty()),
                        Dependence.SELECTION);
    }

    /** As weights and caps see them: with the securities that are selected, and at the prices of the pricing date. */
    Evaluator weighing(int owner, BitSet selected) {
        if (day.pricing().get().day().equals(day.dates().reference())) {
            return selecting(owner, selected);
        }
        if (atPricing == null) {
            atPricing = pricingFrame.get();
        }
        return selecting(owner, selected).varied(atPricing, Dependence.PRICING);
    }

    private Optional<Values> ofIndex(Formula.Input input, int owner) {
        if (input instanceof Formula.Passes passes) {
            BitSet all = (BitSet) frame.known().clone();
            passes.rules().forEach(rule -> passing.apply(owner, rule).ifPresent(all::and));
            return Optional.of(Values.of(frame.size(), all));
        }
        if (input instanceof Recall recall && recall.isRemembered()) {
            Values kept = day.memory().previous(owner, recall);
            return Optional.of(
                    recall.when() == Recall.When.ONCE
                            ? Values.of(frame.size(), security -> kept.holds(security) ? 1 : 0)
                            : kept);
        }
        if (!(input instanceof Formula.Supplied supplied)) {
            return Optional.empty();
        }
        BitSet members = day.before().of(owner);
        Values streaks = day.memory().streaks(owner);
        if (supplied.name().equals(Name.REBALANCINGS_IN)) {
            return Optional.of(Values.of(
                    frame.size(),
                    security -> !members.get(security) ? 0 : streaks.at(security) > 0 ? streaks.at(security) : 1));
        }
        if (supplied.name().equals(Name.REBALANCINGS_OUT)) {
            return Optional.of(Values.of(
                    frame.size(),
                    security ->
                            members.get(security) ? Double.NaN : streaks.at(security) > 0 ? 0 : -streaks.at(security)));
        }
        return Optional.of(Values.of(frame.size(), members));
    }
}
