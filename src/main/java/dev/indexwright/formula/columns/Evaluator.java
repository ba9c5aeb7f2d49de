package dev.indexwright.formula.columns;

import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Aggregate;
import dev.indexwright.formula.Call;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.DateUnit;
import dev.indexwright.formula.Dependence;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Measure;
import dev.indexwright.formula.Window;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Works out formulas on one frame, a column at a time, and each only once. */
public final class Evaluator {
    /** A power of two, and more than the days of twenty years. */
    private static final int REMEMBERED = 1 << 13;

    private final Frame frame;
    private final @Nullable Evaluator shared;
    private final Set<Dependence> own;
    private final Map<Formula, Values> known = new HashMap<>();

    public Evaluator(Frame frame) {
        this(frame, null, Set.of());
    }

    private Evaluator(Frame frame, @Nullable Evaluator shared, Set<Dependence> own) {
        this.frame = frame;
        this.shared = shared;
        this.own = own;
    }

    /** For a frame that differs from this one's only in these respects. Whatever needs none of them is shared. */
    public Evaluator varied(Frame other, Dependence... respects) {
        return new Evaluator(other, this, Set.of(respects));
    }

    public Values of(Formula formula) {
        Values values = known.get(formula);
        if (values == null) {
            values = shared != null && Collections.disjoint(formula.needs().on(), own)
                    ? shared.of(formula)
                    : workOut(formula);
            known.put(formula, values);
        }
        return values;
    }

    Frame frame() {
        return frame;
    }

    /** How many columns it holds. */
    int columns() {
        return known.size();
    }

    private Values workOut(Formula formula) {
        if (formula instanceof Formula.Literal literal) {
            return Values.common(value(literal, frame.vocabulary()));
        } else if (formula instanceof Formula.Input input) {
            return frame.read(input, this);
        } else if (formula instanceof Call call) {
            return Arithmetic.of(call, call.parts().stream().map(this::of).toList(), frame);
        } else if (formula instanceof Condition condition) {
            return Logic.of(condition, this);
        } else if (formula instanceof Aggregate aggregate) {
            return Groups.of(aggregate, this, frame);
        } else if (formula instanceof Window window) {
            return frame.over(window);
        } else if (formula instanceof Measure measure) {
            return whole(of(measure.formula()));
        }
        return ofForm(formula);
    }

    /** The small forms that are declared in {@link Formula} itself. */
    private Values ofForm(Formula formula) {
        if (formula instanceof Formula.Choice choice) {
            return choose(whole(of(choice.test())), of(choice.then()), of(choice.otherwise()));
        } else if (formula instanceof Formula.Shifted shift) {
            return shift(shift, of(shift.date()));
        } else if (formula instanceof Formula.Lookup lookup) {
            return lookUp(lookup);
        } else if (formula instanceof Formula.Contains contains) {
            String sought = Vocabulary.key(contains.sought());
            return mapRepeating(
                    of(contains.subject()),
                    code -> !Double.isNaN(code)
                                    && Vocabulary.key(frame.vocabulary().text(code))
                                            .contains(sought)
                            ? 1
                            : 0);
        } else if (formula instanceof Formula.Complete complete) {
            Gaps lacks = of(complete.subject())
                    .gaps()
                    .only(gap -> gap.isLack() && !complete.excused().contains(gap.at()));
            return whole(Values.common(1).with(lacks));
        }
        return of(((Formula.AtReference) formula).subject());
    }

    public static double value(Formula.Literal literal, Vocabulary vocabulary) {
        return literal instanceof Formula.Words words
                ? vocabulary.code(words.value())
                : ((Formula.Constant) literal).value();
    }

    /** Empty wherever a needed cell is, though a comparison with that cell was merely false. */
    private Values whole(Values values) {
        return values.without(values.gaps().lacks().securities(), frame.size());
    }

    private Values choose(Values test, Values then, Values otherwise) {
        if (test.isCommon() && test.gaps().isEmpty() && !test.isEmpty(0)) {
            return test.holds(0) ? then : otherwise;
        }
        BitSet lacking = test.gaps().lacks().securities();
        return Values.of(
                        frame.size(),
                        security -> test.isEmpty(security)
                                ? Double.NaN
                                : (test.holds(security) ? then : otherwise).at(security))
                .with(test.gaps()
                        .and(then.gaps().among(test::holds))
                        .and(otherwise.gaps().among(security -> !test.holds(security) && !lacking.get(security))));
    }

    private Values lookUp(Formula.Lookup lookup) {
        Values found = frame.lookUp(lookup).orElseGet(() -> {
            Map<Double, Double> table = new HashMap<>();
            lookup.table()
                    .entries()
                    .forEach((text, value) ->
                            table.put((double) frame.vocabulary().code(text), value(value, frame.vocabulary())));
            return mapRepeating(of(lookup.key()), key -> table.getOrDefault(key, Double.NaN));
        });
        return found.with(found.gaps().and(Gaps.of(lookup, Gap.Cause.LACKING, found.emptyAmong(frame.known()))));
    }

    private Values shift(Formula.Shifted shift, Values dates) {
        if (shift.step() == DateUnit.BUSINESS_DAYS) {
            frame.known().stream()
                    .limit(dates.isCommon() ? 1 : Long.MAX_VALUE)
                    .filter(security -> !dates.isEmpty(security))
                    .forEach(security -> {
                        LocalDate date = LocalDate.ofEpochDay((long) dates.at(security));
                        if (!frame.calendar().covers(date)) {
                            throw frame.outsideCalendar(shift, security, date);
                        }
                    });
        }
        boolean toMonthEnd = shift.keepsMonthEnd();
        return mapRepeating(dates, from -> {
            if (Double.isNaN(from)) {
                return from;
            }
            LocalDate moved = shift.step().shift(LocalDate.ofEpochDay((long) from), shift.amount(), frame::calendar);
            return (double) (toMonthEnd ? moved.withDayOfMonth(moved.lengthOfMonth()) : moved).toEpochDay();
        });
    }

    /** Texts and dates repeat, and cost more to work on than to look up. */
    private static Values mapRepeating(Values values, DoubleUnaryOperator function) {
        return values.map(values.isCommon() ? function : remembering(function));
    }

    private static DoubleUnaryOperator remembering(DoubleUnaryOperator function) {
        double[] asked = new double[REMEMBERED];
        double[] answers = new double[REMEMBERED];
        Arrays.fill(asked, Double.NaN);
        double ofEmpty = function.applyAsDouble(Double.NaN);
        return value -> {
            if (Double.isNaN(value)) {
                return ofEmpty;
            }
            int slot = (int) value & (REMEMBERED - 1);
            if (asked[slot] != value) {
                asked[slot] = value;
                answers[slot] = function.applyAsDouble(value);
            }
            return answers[slot];
        };
    }
}
