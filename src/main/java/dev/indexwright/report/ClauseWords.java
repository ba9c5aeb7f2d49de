package dev.indexwright.report;

import dev.indexwright.field.Unit;
import dev.indexwright.formula.Condition;
import dev.indexwright.formula.FormulaWords;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.methodology.Rule;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what the rules, the weighting and the caps of an edition do, from their tests and not from their own wording. */
record ClauseWords(Edition edition, String noun) {
    /** The index is empty for what belongs to the whole family. */
    List<String> of(String index, String id) {
        int owner = edition.indices().stream().map(IndexDefinition::id).toList().indexOf(index);
        List<Cap> caps = owner == Edition.FAMILY
                ? edition.caps()
                : edition.indices().get(owner).caps();
        return Stream.of(
                        edition.rulesOf(owner).stream()
                                .filter(rule -> rule.clause().id().equals(id))
                                .flatMap(this::rule),
                        caps.stream()
                                .filter(cap -> cap.clause().id().equals(id))
                                .flatMap(this::cap),
                        Stream.of(edition.weightingOf(owner))
                                .filter(rule -> rule.clause().id().equals(id))
                                .flatMap(rule -> Stream.ofNullable(rule.by()))
                                .map(by -> "Before any cap, each member's weight is in proportion to "
                                        + FormulaWords.of(by) + "."))
                .flatMap(some -> some)
                .toList();
    }

    private Stream<String> rule(Rule rule) {
        return Stream.concat(test(rule.test()), exemption(rule.unless()));
    }

    private Stream<String> exemption(@Nullable Condition unless) {
        return Stream.ofNullable(unless)
                .map(condition -> "A " + noun + " is exempt if " + FormulaWords.of(condition) + ".");
    }

    private Stream<String> test(RuleTest test) {
        if (test instanceof RuleTest.Require require) {
            return Stream.of("A " + noun + " is eligible only if " + FormulaWords.of(require.condition()) + ".");
        }
        if (test instanceof RuleTest.Exclude exclude) {
            return Stream.of("A " + noun + " is left out if " + FormulaWords.of(exclude.condition()) + ".");
        }
        if (test instanceof RuleTest.Prefer prefer) {
            return Stream.of("Among %s%ss with the same %s, if there is one for which %s, the others are left out."
                    .formatted(
                            prefer.among() == RuleTest.Among.ELIGIBLE ? "eligible " : "",
                            noun,
                            prefer.within().name().replace('_', ' '),
                            FormulaWords.of(prefer.where())));
        }
        return test instanceof RuleTest.Top top ? top(top) : Stream.of("The methodology's own Drools file decides.");
    }

    private Stream<String> top(RuleTest.Top top) {
        String order = top.by().stream()
                .map(key -> FormulaWords.of(key.formula()) + ", " + FormulaWords.order(key.formula(), key.descending()))
                .collect(Collectors.joining("; then by "));
        String taken = top.size() instanceof RuleTest.Coverage coverage
                ? "They are taken in that order until they cover " + Numbers.percent(coverage.reach())
                        + " of the total of " + FormulaWords.of(coverage.of()) + "."
                : "The first " + places((RuleTest.Places) top.size()) + " are taken.";
        return Stream.of(
                        Stream.of(
                                "The eligible " + noun + "s"
                                        + (top.per() == null ? "" : " of each " + FormulaWords.noun(top.per()))
                                        + " are ranked by " + order + ".",
                                taken),
                        Stream.ofNullable(top.buffer())
                                .map(buffer -> "Those in the first " + places(buffer.enter())
                                        + " are taken first, and then the members that are in the first "
                                        + places(buffer.keep()) + "."),
                        Stream.ofNullable(top.atMost())
                                .map(most -> "At most " + most.count() + " are taken from each "
                                        + FormulaWords.noun(most.per()) + "."))
                .flatMap(some -> some);
    }

    private static String places(RuleTest.Places places) {
        return places.isShare() ? Numbers.percent(places.amount()) : Numbers.readable(places.amount());
    }

    private Stream<String> cap(Cap cap) {
        String group = cap.groupBy().unit() == Unit.IDENTIFIER ? noun : FormulaWords.noun(cap.groupBy());
        List<String> words = new ArrayList<>();
        if (cap.concentration() != null) {
            words.add("Each %s that weighs %s or more is large, and the large ones may together weigh at most %s."
                    .formatted(group, Numbers.percent(cap.concentration().largeFrom()), FormulaWords.of(cap.limit())));
            words.add(procedure(cap.concentration()));
        } else if (!cap.limit().equals(Cap.NO_LIMIT)) {
            words.add("No " + group + " may weigh more than " + FormulaWords.of(cap.limit()) + ".");
        }
        if (cap.hasFloor()) {
            words.add("No " + group + " that is held may weigh less than " + FormulaWords.of(cap.floor()) + ".");
        }
        if (cap.whenAbove() > 0) {
            words.add("The cap applies only once some " + group + " weighs more than "
                    + Numbers.percent(cap.whenAbove()) + ".");
        }
        if (cap.whenInfeasible() == Cap.WhenInfeasible.RELAX) {
            words.add("If the limit cannot be met, the lowest one that can be is used.");
        }
        return Stream.concat(words.stream(), exemption(cap.unless()));
    }

    private static String procedure(Cap.Concentration limit) {
        return switch (limit.procedure()) {
            case SMALLEST_FIRST ->
                "One that must stop being large is cut to " + Numbers.percent(limit.reduceTo())
                        + ", and the small ones take the weight first.";
            case PRO_RATA ->
                "One that must stop being large is cut to " + Numbers.percent(limit.reduceTo())
                        + ", and all that are not cut share the weight.";
            case SCALE_TOGETHER ->
                "If they weigh more, they are scaled down together to " + Numbers.percent(limit.scaleTo())
                        + ", and the small ones take the weight.";
        };
    }
}
