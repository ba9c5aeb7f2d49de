package dev.indexwright.kind.bond.steps;

import dev.indexwright.acceptance.Cells;
import dev.indexwright.acceptance.InventedPrices;
import dev.indexwright.acceptance.Trial;
import dev.indexwright.text.Numbers;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Steps that describe bonds, and what happens to them. */
public final class BondSteps {

    private final Trial trial;
    private final InventedBonds market;

    public BondSteps(Trial trial) {
        this.trial = trial;
        this.market = trial.market().part(InventedBonds.class, InventedBonds::new);
    }

    @Given("an eligible bond has:")
    public void typicalBond(DataTable columnsAndValues) {
        market.typically(Cells.of(columnsAndValues.asMap()));
    }

    @Given("an eligible bond")
    public void bond() {
        market.add(InventedPrices.idOf("the bond"), new Cells());
    }

    @Given("an otherwise eligible bond with {}")
    public void bondWith(String words) {
        market.add(InventedPrices.idOf("the bond"), Cells.parse(words));
    }

    /** A {@code count} makes that many copies, numbered from 1; a {@code price} holds until a step changes it. An empty {@code issuer} is the bond itself. */
    @Given("these otherwise eligible bonds:")
    public void bonds(DataTable table) {
        market.add(table, List.of("issuer"));
    }

    @Given("on {date} it becomes known that {bond} has {}")
    public void news(LocalDate date, String id, String words) {
        market.revise(id, date, Cells.parse(words));
    }

    @Given("on {date} it becomes known that every bond has {}")
    public void newsOfAll(LocalDate date, String words) {
        InventedPrices.of(trial.market()).ids().forEach(id -> news(date, id, words));
    }

    @Given("on {date} {figure} of {bond} is repaid at {figure}")
    public void redemption(LocalDate date, String share, String id, String price) {
        String fraction = Numbers.exact(Numbers.quantity(share).orElseThrow());
        trial.market()
                .addRow(
                        "redemptions",
                        Cells.of(Map.of("id", id, "date", date.toString(), "fraction", fraction, "price", price)));
    }

    @Given("{bond} pays {figure} for periods that start from {date}")
    public void step(String id, String coupon, LocalDate from) {
        trial.market()
                .addRow(
                        "coupons",
                        Cells.of(Map.of("id", id, "from", from.toString(), "coupon", coupon.replace("%", ""))));
    }

    @ParameterType("the bond|bond \"[^\"]+\"")
    public String bond(String text) {
        return InventedPrices.idOf(text);
    }
}
