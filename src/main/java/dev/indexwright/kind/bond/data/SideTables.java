package dev.indexwright.kind.bond.data;

import dev.indexwright.kind.bond.calc.CouponRates;
import dev.indexwright.kind.bond.calc.Redemption;
import dev.indexwright.securities.SecurityRecords;
import dev.indexwright.table.UniqueRows;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the small, optional tables of a bond data folder. */
final class SideTables {

    private final SecurityRecords tables;

    private record BondDay(int bond, LocalDate day) {}

    SideTables(SecurityRecords tables) {
        this.tables = tables;
    }

    Map<Integer, List<CouponRates.Step>> coupons() {
        Map<Integer, List<CouponRates.Step>> steps = new HashMap<>();
        UniqueRows<BondDay> seen = new UniqueRows<>();
        tables.read(BondTables.COUPONS, header -> {
            header.require();
            return (row, bond) -> {
                CouponRates.Step step =
                        new CouponRates.Step(row.date(header.column("from")), row.number(header.column("coupon")));
                if (seen.isNew(
                        new BondDay(bond, step.from()),
                        Numbers.exact(step.rate()),
                        row,
                        () -> "the coupon of " + row.text(header.column("id")) + " from " + step.from())) {
                    steps.computeIfAbsent(bond, key -> new ArrayList<>()).add(step);
                }
            };
        });
        return steps;
    }

    Map<Integer, List<RedemptionRow>> redemptions() {
        Map<Integer, List<RedemptionRow>> redemptions = new HashMap<>();
        UniqueRows<BondDay> seen = new UniqueRows<>();
        tables.read(BondTables.REDEMPTIONS, header -> {
            header.require();
            int fraction = header.column("fraction");
            int asOf = header.column("as_of");
            return (row, bond) -> {
                if (row.number(fraction) <= 0 || row.number(fraction) > 1) {
                    throw row.error(
                            fraction,
                            "must be above 0 and at most 1",
                            "write 0.25 for a quarter of what is outstanding");
                }
                Redemption redemption = new Redemption(
                        row.date(header.column("date")),
                        row.number(fraction),
                        row.nonNegative(header.column("price")),
                        Redemption.Cause.RECORDED);
                String amount = Numbers.exact(redemption.fraction()) + " at " + Numbers.exact(redemption.price());
                seen.isNew(
                        new BondDay(bond, redemption.date()),
                        amount,
                        row,
                        () -> "the redemption of " + row.text(header.column("id")) + " on " + redemption.date());
                // A schedule is often repeated in each day's file, and then the earliest notice counts.
                redemptions
                        .computeIfAbsent(bond, key -> new ArrayList<>())
                        .add(new RedemptionRow(
                                redemption, row.isEmpty(asOf) ? LocalDate.MAX : row.date(asOf), row.location()));
            };
        });
        return redemptions;
    }
}
