package dev.indexwright.methodology.review;

import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Call;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Operator;
import dev.indexwright.formula.Window;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Rule;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.methodology.review.StatedFigures.Figure;
import dev.indexwright.methodology.review.StatedFigures.Sort;
import dev.indexwright.problem.Problems;
import dev.indexwright.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Warns where what a rule says and what it tests disagree. Words may leave a figure out, or add one, so it warns only where each side has a figure of one sort that the other lacks.
 */
public final class WordsAgainstTests {

    /** With any of these, the words may be about those that fail. */
    private static final Pattern DENIAL = Pattern.compile(
            "(?i)\\b(?:no|not|none|nothing|never|neither|without|unless|out|exclud\\w*|ineligible|leaves?|remov\\w*|drop\\w*|delet\\w*|cannot)\\b(?! (?:more|less|fewer) than)");

    private static final double DAYS_IN_MONTH = 30.4;
    private static final double MONTH_SLACK = 0.03;

    private final Problems problems;

    public WordsAgainstTests(Problems problems) {
        this.problems = problems;
    }

    void check(Rule rule) {
        Stream<Figure> places = rule.test() instanceof RuleTest.Top top ? places(top) : Stream.empty();
        List<Figure> tested = Stream.of(
                        rule.formulas().flatMap(WordsAgainstTests::figures),
                        rule.formulas().flatMap(Formula::withParts).flatMap(part -> otherSide(part, rule)),
                        places)
                .flatMap(some -> some)
                .toList();
        if (agreeInFigures(rule.clause(), tested)
                && rule.test() instanceof RuleTest.Require require
                && !DENIAL.matcher(rule.clause().says()).find()) {
            (require.condition() instanceof Condition.All all ? all.conditions() : List.of(require.condition()))
                    .forEach(part -> checkSide(rule.clause(), part));
        }
    }

    void check(Cap cap) {
        Cap.Concentration large = cap.concentration();
        DoubleStream shares = large == null
                ? DoubleStream.of(cap.whenAbove())
                : DoubleStream.of(cap.whenAbove(), large.largeFrom(), large.reduceTo(), large.scaleTo());
        agreeInFigures(
                cap.clause(),
                Stream.concat(
                                Stream.of(cap.limit(), cap.floor())
                                        .filter(bound -> !bound.equals(Cap.NO_LIMIT) && !bound.equals(Cap.NO_FLOOR))
                                        .flatMap(WordsAgainstTests::figures),
                                shares.filter(share -> share > 0)
                                        .mapToObj(share -> new Figure(Numbers.percent(share), Sort.SHARE, share)))
                        .toList());
    }

    /** A fixed step's words against the settings that it runs with, as they are written. Only percentages are sure to mean the same on both sides. */
    public void check(Clause step, String settings) {
        agreeInFigures(
                step,
                StatedFigures.in(settings).stream()
                        .filter(figure -> figure.sort() == Sort.SHARE)
                        .toList());
    }

    private boolean agreeInFigures(Clause clause, List<Figure> tested) {
        List<Figure> said = StatedFigures.in(clause.says());
        for (Figure words : said.stream()
                .filter(one -> tested.stream().noneMatch(other -> areSame(one, other)))
                .toList()) {
            Optional<Figure> rival = tested.stream()
                    .filter(one -> areRivals(words, one) && said.stream().noneMatch(other -> areSame(other, one)))
                    .findFirst();
            if (rival.isPresent()) {
                warn(
                        clause,
                        "says '%s', but its test has %s"
                                .formatted(words.text(), rival.get().text()));
                return false;
            }
        }
        return true;
    }

    private void checkSide(Clause clause, Condition part) {
        if (!(part instanceof Condition.Comparison test)
                || !test.operator().needsOrder()
                || !(test.threshold() instanceof Formula.Constant
                        || (test.threshold() instanceof Formula.Shifted shift
                                && shift.amount() > 0
                                && !(test.subject() instanceof Formula.Supplied day
                                        && day.needs().isCommon())))) {
            return;
        }
        List<Figure> said = figures(test.threshold())
                .limit(1)
                .flatMap(threshold ->
                        StatedFigures.in(clause.says()).stream().filter(words -> areSame(words, threshold)))
                .toList();
        if (said.size() == 1
                && said.get(0)
                        .operator()
                        .filter(operator -> operator != test.operator())
                        .isPresent()) {
            warn(
                    clause,
                    "says '%s %s', but its test is %s"
                            .formatted(
                                    said.get(0).operator().orElseThrow().words(),
                                    said.get(0).text(),
                                    test.text()));
        }
    }

    private void warn(Clause clause, String fault) {
        problems.warning(
                clause.location(),
                "rule " + clause.id() + " " + fault,
                "the test decides; change whichever of the two is wrong");
    }

    /** To be above BB+ is to be BBB- or better, and words may name either grade. So it is with dates. */
    private static Stream<Figure> otherSide(Formula part, Rule rule) {
        if (!(part instanceof Condition.Comparison test
                && test.operator().needsOrder()
                && test.threshold() instanceof Formula.Constant edge
                && edge.type() != FieldType.NUMBER)) {
            return Stream.empty();
        }
        Figure other = new Figure(
                edge.text(),
                sort(edge),
                edge.value() + (test.operator() == Operator.GREATER || test.operator() == Operator.AT_MOST ? 1 : -1));
        boolean isOnItsSide = (rule.test() instanceof RuleTest.Require)
                == (test.operator() == Operator.GREATER || test.operator() == Operator.LESS);
        return Stream.of(other)
                .filter(any -> isOnItsSide
                        || StatedFigures.in(rule.clause().says()).stream()
                                .anyMatch(said -> areSame(said, other)
                                        && said.operator()
                                                .filter(words -> words == Operator.GREATER || words == Operator.AT_MOST)
                                                .isPresent()));
    }

    private static Stream<Figure> places(RuleTest.Top top) {
        Stream<RuleTest.Size> buffer =
                Stream.ofNullable(top.buffer()).flatMap(ranks -> Stream.of(ranks.enter(), ranks.keep()));
        Stream<RuleTest.Size> group =
                Stream.ofNullable(top.atMost()).map(most -> new RuleTest.Places(most.count(), false));
        return Stream.of(Stream.of(top.size()), buffer, group)
                .flatMap(some -> some)
                .map(size -> size instanceof RuleTest.Coverage coverage
                        ? new RuleTest.Places(coverage.reach(), true)
                        : (RuleTest.Places) size)
                .map(places -> places.isShare()
                        ? new Figure(Numbers.percent(places.amount()), Sort.SHARE, places.amount())
                        : new Figure(Numbers.readable(places.amount()), Sort.NUMBER, places.amount()));
    }

    private static Stream<Figure> figures(Formula formula) {
        return formula.withParts().flatMap(part -> {
            if (part instanceof Formula.Shifted shift) {
                return StatedFigures.in(Math.abs(shift.amount()) + " "
                                + shift.step().name().toLowerCase(Locale.ROOT).replace('_', ' '))
                        .stream();
            } else if (part instanceof Window window) {
                return Stream.of(new Figure(window.days() + " days", Sort.DAYS, window.days()));
            } else if (part instanceof Formula.Constant constant
                    && constant.type() != FieldType.FLAG
                    && constant.value() != 0
                    && !isUnitOfArithmetic(constant, formula)) {
                return Stream.of(new Figure(constant.text(), sort(constant), constant.value()));
            }
            return part instanceof Formula.Supplied supplied && supplied.name().span() != null
                    ? StatedFigures.in(part.text()).stream()
                    : Stream.empty();
        });
    }

    /** The 1 of {@code 1 / n} or of {@code 1 - x} is no threshold. */
    private static boolean isUnitOfArithmetic(Formula.Constant constant, Formula whole) {
        return constant.value() == 1
                && whole.withParts()
                        .anyMatch(part -> part instanceof Call call
                                && call.parts().contains(constant)
                                && call.operation() != Call.Operation.TRIM);
    }

    private static Sort sort(Formula.Constant constant) {
        return switch (constant.type()) {
            case RATING -> Sort.RATING;
            case DATE -> Sort.DATE;
            default -> constant.text().endsWith("%") ? Sort.SHARE : Sort.NUMBER;
        };
    }

    /** A coupon of 5% is tested as 5, and a term of two years may be tested as 2.  */
    private static boolean areSame(Figure said, Figure tested) {
        double value = tested.value();
        if (tested.sort() == Sort.NUMBER) {
            return DoubleStream.of(
                            said.value(),
                            said.sort() == Sort.SHARE
                                    ? 100 * said.value()
                                    : said.sort() == Sort.MONTHS ? said.value() / 12 : Double.NaN)
                    .anyMatch(meant -> Numbers.trimmed(meant) == Numbers.trimmed(value));
        }
        if (said.sort() == Sort.MONTHS && tested.sort() == Sort.DAYS) {
            return Math.abs(value / (said.value() * DAYS_IN_MONTH) - 1) < MONTH_SLACK;
        }
        return said.sort() == tested.sort() && Numbers.trimmed(said.value()) == Numbers.trimmed(value);
    }

    private static boolean areRivals(Figure said, Figure tested) {
        return said.sort() == tested.sort()
                || (said.sort() == Sort.SHARE && tested.sort() == Sort.NUMBER && tested.value() < 100);
    }
}
