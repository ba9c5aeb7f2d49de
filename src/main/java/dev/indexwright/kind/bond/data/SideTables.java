package dev.indexwright.kind.bond.data;

import dev.indexwright.kind.bond.calc.CouponRates;
import dev.indexwright.kind.bond.calc.Redemption;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Header;
import dev.indexwright.table.Layout;
import dev.indexwright.table.Row;
import dev.indexwright.table.Table;
import dev.indexwright.table.UniqueRows;
import dev.indexwright.text.Numbers;
import dev.indexwright.universe.Member;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads the small, optional tables of a bond data folder. */
final class SideTables {

    private final DataFolder folder;
    private final Bonds bonds;
    private final Problems problems;

    private record BondDay(int bond, LocalDate day) {}

    SideTables(DataFolder folder, Bonds bonds, Problems problems) {
        this.folder = folder;
        this.bonds = bonds;
        this.problems = problems;
    }

    private interface BondRows {
        void accept(Row row, int bond);
    }

    Map<Integer, List<CouponRates.Step>> coupons() {
        Map<Integer, List<CouponRates.Step>> steps = new HashMap<>();
        UniqueRows<BondDay> seen = new UniqueRows<>();
        read(BondTables.COUPONS, header -> {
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
        read(BondTables.REDEMPTIONS, header -> {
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

    /** Empty if there is no such table, which is not the same as a table with no rows. */
    Optional<List<Member>> members() {
        List<Member> members = new ArrayList<>();
        boolean found = read(BondTables.MEMBERS, header -> {
            header.require();
            header.warnOfSlips(problems);
            int index = header.column("index");
            UniqueRows<List<String>> seen = new UniqueRows<>();
            return (row, bond) -> {
                int streak = streak(header, row);
                if (seen.isNew(
                        List.of(bonds.firstId(bond), row.text(index)),
                        (streak > 0 ? "in for " : "out for ") + Math.abs(streak),
                        row,
                        () -> "the membership of " + row.text(header.column("id")))) {
                    members.add(new Member(bond, row.text(index), streak, row.location()));
                }
            };
        });
        return found ? Optional.of(members) : Optional.empty();
    }

    /** A member counts as chosen once, unless its row says otherwise. */
    private static int streak(Header header, Row row) {
        int in = header.column("rebalancings_in");
        int out = header.column("rebalancings_out");
        for (int column : List.of(in, out)) {
            if (!row.isEmpty(column)
                    && (row.nonNegative(column) != Math.rint(row.number(column))
                            || row.number(column) > Short.MAX_VALUE)) {
                throw row.error(column, "must be a whole number of rebalancings", "");
            }
        }
        int stayed = row.isEmpty(in) ? 0 : (int) row.number(in);
        int left = row.isEmpty(out) ? 0 : (int) row.number(out);
        if (stayed > 0 ? left > 0 : left == 0 && !(row.isEmpty(in) && row.isEmpty(out))) {
            throw row.error(
                    stayed > 0 || row.isEmpty(in) ? out : in,
                    "does not say whether the bond is in or out",
                    "a member has rebalancings_in of 1 or more; a bond that has left has rebalancings_out of 1 or more");
        }
        return left > 0 ? -left : Math.max(1, stayed);
    }

    private boolean read(Layout layout, Function<Header, BondRows> open) {
        Optional<Table> found = problems.attempt(() -> folder.find(layout)).flatMap(table -> table);
        found.ifPresent(table -> {
            UnknownBonds unknown = new UnknownBonds(bonds);
            table.read(problems, header -> {
                BondRows rows = open.apply(header);
                int id = header.column("id");
                return row -> {
                    int bond = unknown.number(row, id);
                    if (bond >= 0) {
                        rows.accept(row, bond);
                    }
                };
            });
            unknown.report(table, problems);
        });
        return found.isPresent();
    }
}
