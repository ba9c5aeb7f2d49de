package dev.indexwright.cli;

import dev.indexwright.output.TextTable;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.CapEffect;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.MeasureTrace;
import dev.indexwright.result.RuleTrace;
import dev.indexwright.result.WeightTrace;
import dev.indexwright.text.Numbers;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a security's explanation. A rule or a measure that several indices share is shown once. */
final class SecurityText {

    private static final String INDENT = " ".repeat(16);

    private final PrintWriter out;
    private final Set<Record> shown = new HashSet<>();

    private final String noun;

    SecurityText(PrintWriter out, String noun) {
        this.noun = noun;
        this.out = out;
    }

    void print(BondExplanation bond) {
        out.println(bond.id() + (bond.name().isEmpty() ? "" : " (" + bond.name() + ")") + " at the rebalancing of "
                + bond.dates().rebalance());
        out.println("The rules saw the data of " + bond.dates().reference()
                + (bond.row().isEmpty() ? "" : ", from " + bond.row()));
        out.println(
                bond.dates().pricing().equals(bond.dates().reference())
                        ? ""
                        : "The weights hold at the prices of " + bond.dates().pricing() + "\n");
        TextTable overview = new TextTable("Index", "Outcome", ">Weight", "Rules failed");
        for (BondExplanation.Membership index : bond.indices()) {
            String failed = index.rules().stream()
                    .filter(rule -> rule.verdict().keepsOut())
                    .map(RuleTrace::rule)
                    .collect(Collectors.joining(", "));
            overview.add(
                    index.index(),
                    index.included() ? "included" : "excluded",
                    index.constituent() == null
                            ? ""
                            : Numbers.percent(index.constituent().referenceWeight(), 4),
                    failed);
        }
        overview.print(out);
        bond.indices().forEach(this::print);
        out.println();
        bond.committee().forEach(decision -> out.println("Note the " + decision));
        bond.notices().forEach(out::println);
    }

    private void print(BondExplanation.Membership index) {
        out.println("\n" + index.name() + " (" + index.index() + ")");
        out.println("  The " + noun + " " + index.summary() + ".");
        index.rules().stream()
                .filter(shown::add)
                .sorted(Comparator.comparing(rule -> !rule.verdict().keepsOut()))
                .forEach(this::print);
        index.measures().stream().filter(shown::add).forEach(this::print);
        Constituent held = index.constituent();
        if (held != null) {
            Optional.ofNullable(index.weighting()).ifPresent(weighting -> print(weighting, held));
            out.println("  %s; weight %s before capping and %s after%s."
                    .formatted(
                            Double.isNaN(held.par())
                                    ? "Index shares " + Numbers.readable(Numbers.trimmed(held.indexShares()))
                                    : "Par " + held.currency() + " " + Numbers.fixed(held.par(), 0),
                            Numbers.percent(held.uncappedWeight(), 4),
                            Numbers.percent(held.referenceWeight(), 4),
                            Double.isNaN(held.awf())
                                    ? ""
                                    : ", a factor of " + Numbers.fixed(held.awf(), 6)
                                            + " on its weight by market value"));
            index.capping()
                    .forEach(cap -> out.println("  " + cap.rule() + " (" + bounds(cap) + "): " + effect(cap) + "."));
        }
    }

    private void print(MeasureTrace measure) {
        out.println(String.format(Locale.ROOT, "  %-13s %s is %s", "measure", measure.name(), measure.value()));
        lines(
                measure.says(),
                measure.formula(),
                where(measure.inputs()),
                origin(measure.source(), "read by " + String.join(", ", measure.readBy()), measure.definedAt()));
    }

    private void print(WeightTrace weighting, Constituent held) {
        out.println(String.format(
                Locale.ROOT,
                "  %-13s %s",
                "weight",
                weighting.says().isEmpty() ? weighting.rule() : weighting.rule() + ": " + weighting.says()));
        lines(
                weighting.inputs().isEmpty() ? "" : weighting.formula(),
                where(weighting.inputs()),
                "%s of %s for all members is %s%s"
                        .formatted(
                                Numbers.readable(Numbers.trimmed(weighting.value())),
                                Numbers.readable(Numbers.trimmed(weighting.total())),
                                Numbers.percent(held.uncappedWeight(), 4),
                                Double.isNaN(weighting.weightByMarketValue())
                                        ? ""
                                        : ", against " + Numbers.percent(weighting.weightByMarketValue(), 4)
                                                + " by market value"),
                weighting.source());
    }

    private static String where(List<MeasureTrace.Input> inputs) {
        return inputs.isEmpty()
                ? ""
                : inputs.stream().map(MeasureTrace.Input::toString).collect(Collectors.joining(", ", "where ", ""));
    }

    private static String origin(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" | "));
    }

    private void lines(String... lines) {
        Stream.of(lines).filter(line -> !line.isEmpty()).forEach(line -> out.println(INDENT + line));
    }

    private static String bounds(CapEffect cap) {
        double floor = cap.groups().stream()
                .mapToDouble(CapEffect.Group::floor)
                .findFirst()
                .orElse(0);
        return (floor > 0 ? Numbers.percent(floor) + " to " : "")
                + Numbers.percent(cap.limit())
                + (cap.idle() ? ", idle" : "");
    }

    private void print(RuleTrace rule) {
        String verdict = rule.verdict().keepsOut()
                ? rule.verdict().keyword().toUpperCase(Locale.ROOT)
                : rule.verdict().keyword();
        out.println(String.format(Locale.ROOT, "  %-13s %s: %s", verdict, rule.rule(), rule.says()));
        // A ranking's reason gives the rank, and not the values that it goes by.
        String ranked = rule.observations().stream()
                .filter(seen -> seen.check().matches("(?s).* (a|de)scending"))
                .map(seen -> seen.subject() + " is " + seen.observed())
                .collect(Collectors.joining(", "));
        lines(ranked, rule.detail(), origin(rule.source(), rule.inForce(), rule.definedAt()));
    }

    private String effect(CapEffect cap) {
        return cap.groups().stream()
                .map(group -> "%s '%s' %s from %s to %s"
                        .formatted(
                                cap.groupBy(),
                                group.name(),
                                group.cut()
                                        ? group.after() > group.before()
                                                ? "is held at the cap as it takes up others' excess, and goes"
                                                : "is cut"
                                        : group.lifted() ? "is lifted" : "is not cut by this cap, and goes",
                                Numbers.percent(group.before(), 4),
                                Numbers.percent(group.after(), 4)))
                .findFirst()
                .orElse("the " + noun + " is exempt");
    }
}
