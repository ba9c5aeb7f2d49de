package dev.indexwright.acceptance;

import dev.indexwright.text.Numbers;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Given;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/** Steps that describe bonds, their prices and what happens to them. */
public final class MarketSteps {

    private final InventedMarket market;

    public MarketSteps(Trial trial) {
        this.market = trial.market();
    }

    @Given("an eligible bond has:")
    public void typicalBond(DataTable columnsAndValues) {
        market.typically(Cells.of(columnsAndValues.asMap()));
    }

    @Given("an eligible bond")
    public void bond() {
        market.add(InventedMarket.THE_BOND, new Cells());
    }

    @Given("an otherwise eligible bond with {}")
    public void bondWith(String words) {
        market.add(InventedMarket.THE_BOND, Cells.parse(words));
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
        market.addRow("members", new Cells().put("id", id));
    }

    @Given("on {date} it becomes known that {bond} has {}")
    public void news(LocalDate date, String id, String words) {
        market.revise(id, date, Cells.parse(words));
    }

    @Given("on {date} {figure} of {bond} is repaid at {figure}")
    public void redemption(LocalDate date, String share, String id, String price) {
        String fraction = Numbers.exact(Numbers.quantity(share).orElseThrow());
        market.addRow(
                "redemptions",
                Cells.of(Map.of("id", id, "date", date.toString(), "fraction", fraction, "price", price)));
    }

    @Given("from {date} {figure} {word} are one {word}")
    public void redenomination(LocalDate date, String factor, String currency, String newCurrency) {
        market.addRow(
                "redenominations",
                Cells.of(Map.of(
                        "date", date.toString(), "currency", currency, "new_currency", newCurrency, "factor", factor)));
    }

    @Given("{bond} pays {figure} for periods that start from {date}")
    public void step(String id, String coupon, LocalDate from) {
        market.addRow(
                "coupons", Cells.of(Map.of("id", id, "from", from.toString(), "coupon", coupon.replace("%", ""))));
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

    @Given("a US dollar buys {figure} {word} from {date}")
    public void rate(String rate, String currency, LocalDate from) {
        market.rate(currency, from, rate);
    }

    @Given("there is no rate for {word} from {date} to {date}")
    public void noRate(String currency, LocalDate first, LocalDate last) {
        market.noRate(currency, first, last);
    }

    /** With the columns of the committee table. */
    @Given("the committee decides:")
    public void committee(DataTable table) {
        Expect.rows(table).forEach(row -> market.addRow("committee", Cells.of(row)));
    }
}
