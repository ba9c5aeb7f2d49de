package dev.indexwright.kind.bond.steps;

import dev.indexwright.acceptance.Cells;
import dev.indexwright.acceptance.Expect;
import dev.indexwright.acceptance.Trial;
import dev.indexwright.text.Numbers;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/** Steps that describe bonds, their prices and what happens to them. */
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
        market.add(InventedBonds.THE_BOND, new Cells());
    }

    @Given("an otherwise eligible bond with {}")
    public void bondWith(String words) {
        market.add(InventedBonds.THE_BOND, Cells.parse(words));
    }

    /** A {@code count} makes that many copies, numbered from 1; a {@code price} holds until a step changes it. */
    @Given("these otherwise eligible bonds:")
    public void bonds(DataTable table) {
        for (Map<String, String> written : Expect.rows(table)) {
            Cells cells = Cells.of(written);
            String id = cells.take("id").orElseThrow(() -> new AssertionError("each bond needs an id"));
            int count = cells.take("count").map(Integer::parseInt).orElse(1);
            Optional<String> price = cells.take("price");
            cells.take("issuer").ifPresent(issuer -> cells.put("issuer", issuer));
            for (int copy = 1; copy <= count; copy++) {
                String name = count == 1 ? id : id + copy;
                market.add(name, cells);
                price.ifPresent(value -> market.price(name, LocalDate.MIN, value));
            }
        }
    }

    @Given("{bond} is already a member")
    public void member(String id) {
        trial.market().addRow("members", new Cells().put("id", id));
    }

    @Given("{bond} has been a member for {int} rebalancing(s)")
    public void memberFor(String id, int rebalancings) {
        trial.market()
                .addRow("members", new Cells().put("id", id).put("rebalancings_in", Integer.toString(rebalancings)));
    }

    @Given("{bond} was a member, and has been out for {int} rebalancing(s)")
    public void outFor(String id, int rebalancings) {
        trial.market()
                .addRow("members", new Cells().put("id", id).put("rebalancings_out", Integer.toString(rebalancings)));
    }

    @Given("the daily {word} of {bond} is {figure} from {date}")
    public void daily(String column, String id, String value, LocalDate from) {
        market.daily(column, id, from, value.replace(",", ""));
    }

    @Given("on {date} it becomes known that {bond} has {}")
    public void news(LocalDate date, String id, String words) {
        market.revise(id, date, Cells.parse(words));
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

    @Given("{bond} is priced at {figure} from {date}")
    public void priced(String id, String price, LocalDate from) {
        market.price(id, from, price);
    }

    @Given("{bond} has no price on {date}")
    public void unpricedOn(String id, LocalDate day) {
        market.unpriced(id, day, day);
    }

    @Given("{bond} has no price from {date} to {date}")
    public void unpricedBetween(String id, LocalDate first, LocalDate last) {
        market.unpriced(id, first, last);
    }

    @Given("no bond has a price on {date}")
    public void missingDay(LocalDate day) {
        market.ids().forEach(id -> market.unpriced(id, day, day));
    }

    @ParameterType("the bond|bond \"[^\"]+\"")
    public String bond(String text) {
        return text.equals("the bond") ? InventedBonds.THE_BOND : text.substring("bond \"".length(), text.length() - 1);
    }
}
