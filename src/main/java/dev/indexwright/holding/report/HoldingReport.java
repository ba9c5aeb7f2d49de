package dev.indexwright.holding.report;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Origin;
import dev.indexwright.output.Factsheet;
import dev.indexwright.output.Page;
import dev.indexwright.output.PageTable;
import dev.indexwright.result.CapEffect;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.Decision;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Statistics;
import dev.indexwright.result.WarningSummary;
import dev.indexwright.text.Names;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code report.html} shows of any run whose indices hold securities. */
public record HoldingReport(Definition methodology, RunResult result, Origin origin) {

    private static final int REBALANCINGS_SHOWN = 12;

    public String noun() {
        return methodology.holds();
    }

    /** For a heading, such as {@code Bonds}. */
    public String nouns() {
        return Names.capitalised(noun()) + "s";
    }

    /** Whether the page opens with it. */
    public boolean isHeadline(Composition index) {
        return Factsheet.of(result).stream()
                .limit(1)
                .allMatch(sheet -> sheet.index().equals(index.index()));
    }

    /** The latest first. */
    public List<Statistics> history(Composition index) {
        return result.statistics().stream()
                .filter(row -> row.index().equals(index.index()))
                .sorted(Comparator.comparing(Statistics::rebalanceDate).reversed())
                .limit(REBALANCINGS_SHOWN)
                .toList();
    }

    public PageTable<Decision> changes(Composition index) {
        return PageTable.of(
                        index.deletionsThenAdditions().limit(Page.ROWS_SHOWN).toList())
                .text("Id", "id", Decision::id)
                .text("Name", "name", change -> origin.nameOf(change.id()))
                .text("Change", change -> change.outcome().keyword())
                .text("Rule", "id", Decision::rule)
                .text("Why", "prose", Decision::detail);
    }

    public long warningCount() {
        return result.warnings().stream().mapToLong(WarningSummary::count).sum();
    }

    /** Caps that group by the same column are shown together. */
    public Collection<List<CapEffect>> capsByColumn(Composition index) {
        return index.caps().stream()
                .collect(Collectors.groupingBy(CapEffect::groupBy, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Each group once, largest first, marked as cut if any of the caps cut it. */
    public List<CapEffect.Group> groups(List<CapEffect> caps) {
        Map<String, CapEffect.Group> groups = new LinkedHashMap<>();
        caps.forEach(cap -> cap.groups()
                .forEach(group -> groups.merge(group.name(), group, (one, other) -> other.cut() ? other : one)));
        return groups.values().stream()
                .sorted(Comparator.comparingDouble(CapEffect.Group::before).reversed())
                .toList();
    }

    /** By where the members are. */
    public static List<Breakdown> places(List<Constituent> members) {
        return Stream.of(
                        Breakdown.of("country", members, Constituent::country),
                        Breakdown.of("currency", members, Constituent::currency))
                .flatMap(Optional::stream)
                .toList();
    }

    public List<CurrencyEffect> currencyEffects() {
        return CurrencyEffect.of(result.series());
    }
}
