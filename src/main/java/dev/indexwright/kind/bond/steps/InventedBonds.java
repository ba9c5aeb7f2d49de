package dev.indexwright.kind.bond.steps;

import dev.indexwright.acceptance.Cells;
import dev.indexwright.acceptance.InventedMarket;
import dev.indexwright.acceptance.InventedSecurities;
import java.util.Map;

/** The bonds that a scenario describes. */
final class InventedBonds extends InventedSecurities {
    InventedBonds(InventedMarket market) {
        super(
                "bonds",
                Map.of(
                        "currency",
                        "USD",
                        "coupon",
                        "5",
                        "coupon_type",
                        "fixed",
                        "frequency",
                        "2",
                        "day_count",
                        "30/360",
                        "issue_date",
                        "2015-06-15",
                        "maturity",
                        "2045-06-15",
                        "par",
                        "100000000"),
                market);
    }

    /** A bond is its own issuer unless it names one. */
    @Override
    protected void complete(String id, Cells row, Cells written) {
        if (!written.names("issuer")) {
            row.put("issuer", id);
        }
    }
}
