package dev.indexwright.construction.selection;

import dev.indexwright.formula.Dependence;
import dev.indexwright.formula.Formula;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.rules.RuleFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan's conditions as Drools rules. Each criterion has a few, which ask whether a security breaches it, is exempt from it, or lacks a value. */
final class ConditionRules {
    static final int NONE = -1;

    /** The numbers of one criterion's rules, each possibly {@link #NONE}. */
    record Wiring(int breached, int exempt, int dataMissing, int preferred) {
        IntStream questions() {
            return IntStream.of(breached, exempt, dataMissing, preferred).filter(question -> question != NONE);
        }
    }

    /** A formula, with the index whose members, verdicts and memory it means, if it reads any. */
    record Operand(Formula term, int owner) {
        static Operand of(Formula term, int owner) {
            boolean isOwn = Stream.of(Dependence.MEMBERSHIP, Dependence.VERDICTS, Dependence.MEMORY)
                    .anyMatch(term.needs()::has);
            return new Operand(term, isOwn ? owner : Criterion.FAMILY);
        }
    }

    private static final String HEADER = """
        // Each rule asks one question about a security. eligibility.drl turns the answers into a verdict.
        // has() is false of an empty value. Later dates and better ratings are the greater.
        package dev.indexwright.construction.selection;

        dialect "mvel"
        """;

    private final Plan plan;
    private final Map<Operand, Integer> operands = new LinkedHashMap<>();
    private final List<ConditionRule> rules = new ArrayList<>();
    private final List<Wiring> wirings;

    ConditionRules(Plan plan) {
        this.plan = plan;
        this.wirings = plan.criteria().stream().map(this::wire).toList();
    }

    Wiring wiring(int criterion) {
        return wirings.get(criterion);
    }

    List<ConditionRule> all() {
        return rules;
    }

    List<Operand> operands() {
        return List.copyOf(operands.keySet());
    }

    String drl() {
        return rules.stream().map(ConditionRule::drl).collect(Collectors.joining("", HEADER, ""));
    }

    RuleFile compile() {
        return RuleFile.generated(drl());
    }

    private Wiring wire(Criterion criterion) {
        int breached = criterion
                .condition()
                .map(condition -> add(
                        criterion,
                        "is breached",
                        rule -> criterion.test() instanceof RuleTest.Require
                                ? "!( " + rule.write(condition) + " )"
                                : rule.write(condition)))
                .orElse(NONE);
        int exempt = Optional.ofNullable(criterion.unless())
                .map(unless -> add(
                        criterion,
                        "does not apply",
                        rule -> rule.guarded(
                                criterion.needed(List.of(unless)).stream(), "( " + rule.write(unless) + " )")))
                .orElse(NONE);
        List<Formula> needed = criterion.needed();
        int dataMissing = needed.isEmpty()
                ? NONE
                : add(
                        criterion,
                        "lacks a value",
                        rule -> needed.stream()
                                .map(term -> "!" + rule.has(term))
                                .collect(Collectors.joining(" || ")));
        return new Wiring(
                breached,
                exempt,
                dataMissing,
                criterion
                        .preference()
                        .map(where -> add(criterion, "prefers it", rule -> rule.write(where)))
                        .orElse(NONE));
    }

    /** An id holds only letters, digits and a few marks, so it is safe in a rule's name. */
    private int add(Criterion criterion, String question, Function<ConditionRule, String> constraint) {
        String index = criterion.owner() == Criterion.FAMILY ? "" : " in " + plan.idOf(criterion.owner());
        String name = (criterion.groupBy() == null ? "" : "cap ") + criterion.id() + index + " " + question;
        rules.add(new ConditionRule(
                name,
                term -> operands.computeIfAbsent(Operand.of(term, criterion.owner()), key -> operands.size()),
                constraint));
        return rules.size() - 1;
    }
}
