package dev.indexwright.construction.selection;

import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaParser;
import dev.indexwright.formula.columns.Evaluator;
import dev.indexwright.formula.columns.Groups;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.problem.InputException;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts securities in the order that a {@code top} rule gives, and counts them off. Who comes first, and where to cut, is for the rules to say. */
final class Ranking {
    private final Criterion criterion;
    private final RuleTest.Top rule;
    private final Evaluator values;
    private final Vocabulary vocabulary;
    private final BitSet members;
    private final Verdicts verdicts;

    Ranking(Criterion criterion, RuleTest.Top rule, ScreeningValues screening, Verdicts verdicts) {
        this.criterion = criterion;
        this.rule = rule;
        this.values = screening.readings().of(criterion.owner());
        this.vocabulary = screening.vocabulary();
        this.members = screening.readings().selectionDay().before().of(criterion.owner());
        this.verdicts = verdicts;
    }

    /** The securities that the rule keeps out. It puts each one's standing with the verdicts. */
    BitSet exclude(List<Candidate> securities) {
        Comparator<Candidate> order = Stream.concat(
                        rule.by().stream().map(this::order), Stream.of(Comparator.comparingInt(Candidate::ordinal)))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        ToDoubleFunction<Candidate> group = groups(rule.per());
        List<List<Contender>> rankings =
                securities.stream().sorted(order).collect(Collectors.groupingBy(group::applyAsDouble)).values().stream()
                        .map(this::ranked)
                        .toList();
        if (rule.buffer() != null) {
            RuleFile.shipped(Comparisons.FILE)
                    .fireApart(rankings.stream().flatMap(List::stream).toList());
            rankings.forEach(ranking -> ranking.sort(Comparator.comparing(Contender::turn)));
        }
        RuleTest.AtMost atMost = rule.atMost();
        BitSet out = atMost == null
                ? new BitSet()
                : decide(
                        rankings.stream()
                                .flatMap(ranking -> inGroups(ranking, atMost).stream())
                                .toList(),
                        InGroup.class);
        boolean covers = rule.size() instanceof RuleTest.Coverage;
        out.or(decide(
                rankings.stream()
                        .flatMap(ranking -> placed(ranking, out).stream())
                        .toList(),
                covers ? Covering.class : Ranked.class));
        return out;
    }

    /** A copy of an earlier release's rule file would let everyone through a step that it does not know. */
    private BitSet decide(List<? extends Record> facts, Class<? extends Record> type) {
        if (type != Ranked.class
                && !RuleFile.shippedText(Comparisons.FILE).text().contains(type.getSimpleName())) {
            throw new InputException(
                    criterion.clause().location(),
                    "rules/comparison.drl has no rule about " + type.getSimpleName() + ", which rule " + criterion.id()
                            + " needs",
                    "make your edits to this release's file");
        }
        return Comparisons.excluded(criterion, facts, verdicts);
    }

    private ToDoubleFunction<Candidate> groups(@Nullable Formula per) {
        if (per == null || Groups.isId(per)) {
            return security -> per == null ? 0 : security.ordinal();
        }
        Values keys = values.of(per);
        return security -> keys.at(security.ordinal()) + 0.0;
    }

    /** Empty values come last either way, except that a perpetual has the longest maturity of all. */
    private Comparator<Candidate> order(FormulaParser.SortKey key) {
        Values keys = values.of(key.formula());
        if (key.formula().type() == FieldType.TEXT) {
            Comparator<String> alphabet =
                    key.descending() ? String.CASE_INSENSITIVE_ORDER.reversed() : String.CASE_INSENSITIVE_ORDER;
            return Comparator.<Candidate>comparingInt(security -> keys.isEmpty(security.ordinal()) ? 1 : 0)
                    .thenComparing(
                            security -> keys.isEmpty(security.ordinal())
                                    ? ""
                                    : vocabulary.text(keys.at(security.ordinal())),
                            alphabet);
        }
        double empty = key.formula().unit() == Unit.END_DATE ? Double.POSITIVE_INFINITY : Double.NaN;
        return Comparator.comparingDouble(security ->
                (key.descending() ? -1 : 1) * (keys.isEmpty(security.ordinal()) ? empty : keys.at(security.ordinal()))
                        + 0.0);
    }

    private List<Contender> ranked(List<Candidate> inOrder) {
        RuleTest.Buffer buffer = rule.buffer();
        int enter = buffer == null ? 0 : ranks(buffer.enter(), inOrder);
        int keep = buffer == null ? 0 : ranks(buffer.keep(), inOrder);
        return IntStream.range(0, inOrder.size())
                .mapToObj(at -> new Contender(
                        inOrder.get(at), at + 1, members.get(inOrder.get(at).ordinal()), enter, keep))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** A share of those ranked is rounded, with a half going up, and is at least one. */
    private int ranks(RuleTest.Places places, List<Candidate> inOrder) {
        if (!places.isShare()) {
            return (int) places.amount();
        }
        if (!(rule.size() instanceof RuleTest.Coverage coverage)) {
            return (int) Math.max(1, Math.round(Numbers.trimmed(places.amount() * inOrder.size())));
        }
        double total = total(coverage, inOrder.stream());
        int ranks = 0;
        for (double covered = 0;
                ranks < inOrder.size() && Numbers.trimmed(covered / total) < places.amount();
                ranks++) {
            covered += amount(coverage, inOrder.get(ranks));
        }
        return ranks;
    }

    private double total(RuleTest.Coverage coverage, Stream<Candidate> securities) {
        return Math.max(
                Double.MIN_NORMAL,
                securities.mapToDouble(security -> amount(coverage, security)).sum());
    }

    private double amount(RuleTest.Coverage coverage, Candidate security) {
        double amount = values.of(coverage.of()).at(security.ordinal());
        if (!(amount >= 0)) {
            throw new InputException(
                    security.row().location(),
                    "rule %s covers %s, which is %s for %s"
                            .formatted(
                                    criterion.id(),
                                    coverage.of().text(),
                                    vocabulary.show(FieldType.NUMBER, amount),
                                    security.getId()),
                    "keep such securities out with a rule, or write coalesce("
                            + coverage.of().text() + ", 0)");
        }
        return amount;
    }

    private List<InGroup> inGroups(List<Contender> ranking, RuleTest.AtMost atMost) {
        ToDoubleFunction<Candidate> group = groups(atMost.per());
        Values names = values.of(atMost.per());
        Map<Double, Integer> counts = new HashMap<>();
        return ranking.stream()
                .filter(each -> !names.isEmpty(each.security().ordinal()))
                .map(each -> new InGroup(
                        each.security(),
                        counts.merge(group.applyAsDouble(each.security()), 1, Integer::sum),
                        atMost.count(),
                        "%s; the rule takes at most %s whose %s is %s, and that many come before it"
                                .formatted(
                                        rank(each, ranking),
                                        atMost.count(),
                                        atMost.per().text(),
                                        vocabulary.show(
                                                atMost.per().type(),
                                                names.at(each.security().ordinal())))))
                .toList();
    }

    private List<Record> placed(List<Contender> ranking, BitSet passedOver) {
        List<Record> facts = new ArrayList<>();
        List<Candidate> all = ranking.stream().map(Contender::security).toList();
        RuleTest.Coverage coverage = rule.size() instanceof RuleTest.Coverage given ? given : null;
        int places = coverage == null ? ranks((RuleTest.Places) rule.size(), all) : 0;
        double total = coverage == null ? 0 : total(coverage, all.stream());
        double covered = 0;
        for (Contender each : ranking.stream()
                .filter(any -> !passedOver.get(any.security().ordinal()))
                .toList()) {
            int place = facts.size() + 1;
            String standing =
                    rank(each, ranking) + (place == each.getRank() ? "" : ", so it is number " + place + " in line");
            if (coverage == null) {
                standing += "; the rule takes the first " + places;
                facts.add(new Ranked(each.security(), place, ranking.size(), places, standing));
            } else {
                standing += "; those before it cover %s of %s, and the rule takes them until %s"
                        .formatted(
                                Numbers.percent(covered / total, 2),
                                coverage.of().text(),
                                Numbers.percent(coverage.reach()));
                facts.add(new Covering(each.security(), Numbers.trimmed(covered / total), coverage.reach(), standing));
                covered += amount(coverage, each.security());
            }
            verdicts.explain(each.security().ordinal(), standing);
        }
        return facts;
    }

    private String rank(Contender security, List<Contender> ranking) {
        return "it ranks " + security.getRank() + " of " + ranking.size()
                + (rule.buffer() == null ? "" : security.buffer());
    }
}
