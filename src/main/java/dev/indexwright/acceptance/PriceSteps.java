package dev.indexwright.acceptance;

import io.cucumber.java.en.Given;
import java.time.LocalDate;

/** Steps that describe the prices of a scenario's securities. */
public final class PriceSteps {
    private final InventedPrices prices;

    public PriceSteps(Trial trial) {
        this.prices = InventedPrices.of(trial.market());
    }

    @Given("{security} is priced at {figure} from {date}")
    public void priced(String id, String price, LocalDate from) {
        prices.price(id, from, price);
    }

    @Given("the daily {word} of {security} is {figure} from {date}")
    public void daily(String column, String id, String value, LocalDate from) {
        prices.daily(column, id, from, value.replace(",", ""));
    }

    @Given("the daily {word} of every bond/stock is {figure} from {date}")
    public void allDaily(String column, String value, LocalDate from) {
        prices.ids().forEach(id -> daily(column, id, value, from));
    }

    @Given("{security} has no daily {word} from {date}")
    public void noDaily(String id, String column, LocalDate from) {
        prices.daily(column, id, from, "");
    }

    @Given("every bond/stock is priced at {figure} from {date}")
    public void allPriced(String price, LocalDate from) {
        prices.ids().forEach(id -> prices.price(id, from, price));
    }

    @Given("{security} has no price on {date}")
    public void unpricedOn(String id, LocalDate day) {
        prices.unpriced(id, day, day);
    }

    @Given("{security} has no price from {date} to {date}")
    public void unpricedBetween(String id, LocalDate first, LocalDate last) {
        prices.unpriced(id, first, last);
    }

    @Given("no bond/stock has a price on {date}")
    public void missingDay(LocalDate day) {
        prices.ids().forEach(id -> prices.unpriced(id, day, day));
    }
}
