package dev.indexwright.kind.bond.report;

import dev.indexwright.holding.report.Breakdown;
import dev.indexwright.holding.report.HoldingReport;
import dev.indexwright.holding.report.MemberLists;
import dev.indexwright.output.Factsheet;
import dev.indexwright.output.Page;
import dev.indexwright.output.PageTable;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.Statistics;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code report.html} shows of a bond run. */
public final class BondReport {

    private static final int LARGEST_SHOWN = 10;

    private final HoldingReport shared;

    /** By index. A composition makes a record each time that one is asked for, so each is asked for once. */
    private final Map<String, List<Constituent>> members = new LinkedHashMap<>();

    public BondReport(HoldingReport shared) {
        this.shared = shared;
        shared.result().compositions().forEach(index -> members.put(index.index(), List.copyOf(index.constituents())));
    }

    public String html() {
        return Page.render("bond/bondReport.jte", this);
    }

    public HoldingReport shared() {
        return shared;
    }

    private List<Constituent> members(Composition index) {
        return members.getOrDefault(index.index(), List.of());
    }

    public Statistics latest(Composition index) {
        return shared.history(index).get(0);
    }

    public List<Factsheet.Figure> figures(Composition index) {
        Statistics row = latest(index);
        return Stream.of(
                        new Factsheet.Figure("Bonds", Numbers.fixed(row.count(), 0)),
                        new Factsheet.Figure("Market value", marketValue(row)),
                        new Factsheet.Figure("Yield to maturity", Numbers.percent(row.yield() / 100, 2)),
                        new Factsheet.Figure("Yield to worst", Numbers.percent(row.yieldToWorst() / 100, 2)),
                        new Factsheet.Figure("Modified duration", Numbers.fixed(row.modifiedDuration(), 2)),
                        new Factsheet.Figure("Years to maturity", Numbers.fixed(row.maturity(), 1)),
                        new Factsheet.Figure("Average rating", row.rating()),
                        new Factsheet.Figure("Cash", row.cashWeight() > 0 ? Numbers.percent(row.cashWeight(), 2) : ""))
                .filter(figure -> !figure.value().matches("-?"))
                .toList();
    }

    private static String marketValue(Statistics row) {
        return row.currency().isEmpty() ? "" : row.currency() + " " + Page.amount(row.marketValue());
    }

    public List<Breakdown> breakdowns(Composition index) {
        List<Constituent> bonds = members(index);
        return Stream.concat(
                        Stream.of(
                                        Breakdown.of("sector", bonds, bond -> Names.capitalised(bond.sector())),
                                        Breakdown.byRating(bonds),
                                        Breakdown.byMaturity(
                                                bonds, index.dates().rebalance()))
                                .flatMap(Optional::stream),
                        HoldingReport.places(bonds).stream())
                .toList();
    }

    public PageTable<Constituent> largest(Composition index) {
        return PageTable.of(members(index).stream()
                        .sorted(Comparator.comparingDouble(Constituent::referenceWeight)
                                .reversed())
                        .limit(LARGEST_SHOWN)
                        .toList())
                .text("Bond", "id", Constituent::id)
                .text("Name", "name", Constituent::name)
                .number("Coupon", Constituent::coupon, 3)
                .text("Maturity", bond -> Objects.toString(bond.maturity(), ""))
                .text("Rating", Constituent::rating)
                .text("Par", "number", bond -> bond.currency() + " " + Page.amount(bond.par()))
                .percent("Weight", Constituent::referenceWeight, 2);
    }

    public MemberLists lists() {
        return MemberLists.of(
                members,
                List.of(
                        new MemberLists.Cells<>("Bond", "id", Constituent::id),
                        new MemberLists.Cells<>("Name", "name", Constituent::name),
                        new MemberLists.Cells<>("Sector", "", Constituent::sector),
                        new MemberLists.Cells<>("Country", "", Constituent::country),
                        new MemberLists.Cells<>("Rating", "", Constituent::rating),
                        new MemberLists.Cells<>("Maturity", "", bond -> Objects.toString(bond.maturity(), "")),
                        new MemberLists.Cells<>("Currency", "", Constituent::currency),
                        new MemberLists.Cells<>("Coupon", "number", bond -> Numbers.exact(bond.coupon())),
                        new MemberLists.Cells<>("Par", "number", bond -> Numbers.fixed(bond.par(), 0)),
                        new MemberLists.Cells<>("Price", "number", bond -> Numbers.fixed(bond.price(), 3))),
                Constituent::referenceWeight);
    }

    public PageTable<Statistics> rebalancings(Composition index) {
        return PageTable.of(shared.history(index))
                .text("Date", row -> row.rebalanceDate().toString())
                .number("Bonds", Statistics::count, 0)
                .number("Added", Statistics::additions, 0)
                .number("Deleted", Statistics::deletions, 0)
                .percent("Turnover", Statistics::turnover, 2)
                .percent("Yield", row -> row.yield() / 100, 2)
                .number("Modified duration", Statistics::modifiedDuration, 2);
    }

    /** Of every index. */
    public PageTable<Statistics> characteristics() {
        return PageTable.of(shared.result().compositions().stream()
                        .map(this::latest)
                        .toList())
                .index(Statistics::index)
                .number("Bonds", Statistics::count, 0)
                .text("Market value", "number", BondReport::marketValue)
                .percent("Yield to maturity", row -> row.yield() / 100, 2)
                .percent("Yield to worst", row -> row.yieldToWorst() / 100, 2)
                .number("Modified duration", Statistics::modifiedDuration, 2)
                .number("Convexity", Statistics::convexity, 1)
                .percent("Coupon", row -> row.coupon() / 100, 2)
                .number("Price", Statistics::price, 2)
                .number("Years to maturity", Statistics::maturity, 1)
                .text("Rating", Statistics::rating);
    }
}
