package dev.indexwright.kind.equity.steps;

import dev.indexwright.acceptance.Cells;
import dev.indexwright.acceptance.InventedMarket;
import dev.indexwright.acceptance.InventedSecurities;
import java.util.Map;

/** The stocks that a scenario describes. Each has a million shares, all free, unless it says otherwise. */
final class InventedStocks extends InventedSecurities {
    private static final String ALWAYS = "1900-01-01";

    private final InventedMarket market;

    InventedStocks(InventedMarket market) {
        super("securities", Map.of("currency", "USD", "country", "US", "shares", "1000000"), market);
        this.market = market;
    }

    @Override
    protected void complete(String id, Cells row, Cells written) {
        Cells count = new Cells()
                .put("date", ALWAYS)
                .put("id", id)
                .put("float", row.take("float").orElse(""));
        row.take("shares").ifPresent(shares -> market.addRow("shares", count.put("shares", shares)));
    }

    void list(String id) {
        market.addRow(
                "membership", new Cells().put("date", ALWAYS).put("id", id).put("change", "add"));
    }
}
