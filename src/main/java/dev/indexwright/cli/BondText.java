package dev.indexwright.cli;

import dev.indexwright.output.TextTable;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.CapEffect;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.RuleTrace;
import dev.indexwright.text.Numbers;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a bond's explanation. A rule that several indices share is shown once. */
final class BondText {

    private static final String INDENT = " ".repeat(16);

    private final PrintWriter out;
    private final Set<RuleTrace> shown = new HashSet<>();

    BondText(PrintWriter out) {
        this.out = out;
    }

    void print(BondExplanation bond) {
        out.println(bond.id() + (bond.name().isEmpty() ? "" : " (" + bond.name() + ")") + " at the rebalancing of "
                + bond.dates().rebalance());
        out.println("The rules saw the data of " + bond.dates().reference()
                + (bond.row().isEmpty() ? "" : ", from " + bond.row()) + "\n");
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
        out.println("  The bond " + index.summary() + ".");
        index.rules().stream().filter(shown::add).forEach(this::print);
        Constituent held = index.constituent();
        if (held != null) {
            out.println("  Par %s %s; weight %s before capping and %s after, a factor of %s."
                    .formatted(
                            held.currency(),
                            Numbers.fixed(held.par(), 0),
                            Numbers.percent(held.uncappedWeight(), 4),
                            Numbers.percent(held.referenceWeight(), 4),
                            Numbers.fixed(held.awf(), 6)));
            index.capping()
                    .forEach(cap -> out.println(
                            "  " + cap.rule() + " (" + Numbers.percent(cap.limit()) + "): " + effect(cap) + "."));
        }
    }

    private void print(RuleTrace rule) {
        String verdict = rule.verdict().keepsOut()
                ? rule.verdict().keyword().toUpperCase(Locale.ROOT)
                : rule.verdict().keyword();
        out.println(String.format(Locale.ROOT, "  %-13s %s: %s", verdict, rule.rule(), rule.says()));
        if (!rule.detail().isEmpty()) {
            out.println(INDENT + rule.detail());
        }
        String origin = Stream.of(rule.source(), rule.inForce(), rule.definedAt())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" | "));
        if (!origin.isEmpty()) {
            out.println(INDENT + origin);
        }
    }

    private static String effect(CapEffect cap) {
        return cap.groups().stream()
                .map(group -> "%s '%s' %s from %s to %s"
                        .formatted(
                                cap.groupBy(),
                                group.name(),
                                group.cut() ? "is cut" : "is not cut by this cap, and goes",
                                Numbers.percent(group.before(), 4),
                                Numbers.percent(group.after(), 4)))
                .findFirst()
                .orElse("the bond is exempt");
    }
}
