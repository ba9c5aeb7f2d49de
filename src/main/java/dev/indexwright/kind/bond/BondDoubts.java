package dev.indexwright.kind.bond;

import dev.indexwright.committee.Committee;
import dev.indexwright.field.Field;
import dev.indexwright.kind.bond.calc.CouponRates;
import dev.indexwright.kind.bond.data.BondData;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.CouponType;
import dev.indexwright.kind.bond.data.RedemptionRow;
import dev.indexwright.kind.bond.data.Repayments;
import dev.indexwright.market.Redenominations;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.plausibility.Peers;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.problem.Location;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the rows of the bond tables that contradict themselves, or whose numbers look to be in another unit. */
final class BondDoubts {
    /** A coupon under this many percent was more likely written as a fraction. */
    private static final double FRACTION_LIKE = 0.2;

    /** The lowest coupon of Treasuries, gilts and their linkers. */
    private static final double ONE_EIGHTH = 0.125;

    private static final double ORDINARY_COUPON = 2;
    private static final double HIGHEST_COUPON = 75;
    private static final double LOWEST_REPAYMENT = 2;
    private static final double HIGHEST_REPAYMENT = 500;
    private static final String COUPON_UNIT = "coupons are read as percent: write 5 for 5%, not 0.05";
    private static final String PRICE_UNIT = "prices are read per 100 of face";

    /** In each pair, the first date cannot come after the second. */
    private static final List<List<Field>> IN_ORDER = List.of(
            List.of(BondFields.FIRST_CALL_DATE, BondFields.LAST_CALL_DATE),
            List.of(BondFields.FIRST_CALL_DATE, BondFields.MATURITY),
            List.of(BondFields.LAST_CALL_DATE, BondFields.MATURITY),
            List.of(BondFields.CALLED_DATE, BondFields.MATURITY),
            List.of(BondFields.PUT_DATE, BondFields.MATURITY),
            List.of(BondFields.FLOAT_DATE, BondFields.MATURITY),
            List.of(BondFields.EFFECTIVE_MATURITY, BondFields.MATURITY),
            List.of(BondFields.LAST_COUPON_DATE, BondFields.MATURITY),
            List.of(BondFields.FIRST_COUPON_DATE, BondFields.LAST_COUPON_DATE),
            List.of(BondFields.ISSUE_DATE, BondFields.MATURITY),
            List.of(BondFields.DATED_DATE, BondFields.CALLED_DATE),
            List.of(BondFields.DATED_DATE, BondFields.PUT_DATE),
            List.of(BondFields.DATED_DATE, BondFields.FLAT_DATE));

    private final BondData data;
    private final Doubts doubts;

    private BondDoubts(BondData data, Doubts doubts) {
        this.data = data;
        this.doubts = doubts;
    }

    static void find(BondData data, Committee committee, Doubts doubts) {
        BondDoubts bonds = new BondDoubts(data, doubts);
        SeriesDoubts.find(data, doubts);
        // A committee may well write a bond down to next to nothing.
        committee.minutes().stream()
                .filter(minute -> Numbers.decimal(minute.decision().value()) > HIGHEST_REPAYMENT)
                .forEach(minute -> bonds.checkPrice(
                        minute.location(),
                        minute.decision().id(),
                        "committee price",
                        Numbers.decimal(minute.decision().value())));
        data.bonds()
                .allRows()
                .collect(Collectors.groupingBy(BondRow::currency, TreeMap::new, Collectors.toList()))
                .forEach(bonds::checkMarket);
        for (int bond = 0; bond < data.bonds().count(); bond++) {
            data.bonds().rows(bond).forEach(bonds::checkRow);
            bonds.checkHistory(data.bonds().rows(bond));
            bonds.checkSideTables(bond);
            bonds.checkDefaults(bond);
        }
    }

    private void checkMarket(String currency, List<BondRow> rows) {
        Peers pars = new Peers(rows.stream().mapToDouble(row -> row.value(BondFields.PAR)));
        double[] coupons = rows.stream()
                .mapToDouble(row -> row.value(BondFields.COUPON))
                .filter(coupon -> coupon > 0)
                .toArray();
        if (Arrays.stream(coupons).allMatch(coupon -> coupon < FRACTION_LIKE)
                && Arrays.stream(coupons).anyMatch(BondDoubts::isFractionLike)) {
            doubts.add(
                    data.bonds().header(),
                    currency,
                    Warning.Type.WRONG_UNIT,
                    "every coupon is below " + FRACTION_LIKE,
                    COUPON_UNIT);
        }
        boolean ordinary = Arrays.stream(coupons)
                                .filter(coupon -> coupon >= ORDINARY_COUPON)
                                .count()
                        * 2
                >= coupons.length;
        for (BondRow row : rows) {
            double coupon = row.value(BondFields.COUPON);
            if ((ordinary && isFractionLike(coupon)) || coupon > HIGHEST_COUPON) {
                add(
                        row,
                        Warning.Type.WRONG_UNIT,
                        "its coupon of " + Numbers.exact(coupon) + " looks to be in another unit",
                        COUPON_UNIT);
            }
            if (pars.isApart(row.value(BondFields.PAR))) {
                add(
                        row,
                        Warning.Type.WRONG_UNIT,
                        "its par of %s is far from that of other %s bonds, such as %s"
                                .formatted(
                                        Numbers.readable(row.value(BondFields.PAR)),
                                        currency,
                                        Numbers.readable(pars.median())),
                        "par is read in whole units of the currency");
            }
        }
    }

    private static boolean isFractionLike(double coupon) {
        return coupon > 0 && coupon < FRACTION_LIKE && coupon != ONE_EIGHTH;
    }

    private void checkRow(BondRow row) {
        for (List<Field> pair : IN_ORDER) {
            if (row.value(pair.get(0)) > row.value(pair.get(1))) {
                contradiction(
                        row,
                        "its %s, %s, is after its %s, %s"
                                .formatted(
                                        pair.get(0).name(),
                                        row.date(pair.get(0)),
                                        pair.get(1).name(),
                                        row.date(pair.get(1))),
                        pair.get(0).name() + " or " + pair.get(1).name());
            }
        }
        if (row.has(BondFields.PUT_DATE) && row.value(BondFields.PUTTABLE) == 0) {
            contradiction(
                    row,
                    "it has a put_date, " + row.date(BondFields.PUT_DATE)
                            + ", on which it is repaid, but is not puttable",
                    "put_date or puttable");
        }
        String type = row.text(BondFields.COUPON_TYPE);
        if (row.has(BondFields.FLOAT_DATE)
                && (type.equals(CouponType.FIXED.keyword()) || type.equals(CouponType.ZERO.keyword()))) {
            contradiction(row, "it has a float_date, but its coupon_type is " + type, "float_date or coupon_type");
        }
        if (row.value(BondFields.PAR) > row.value(BondFields.DEAL_SIZE)
                && Peers.areApart(row.value(BondFields.PAR), row.value(BondFields.DEAL_SIZE))) {
            contradiction(
                    row,
                    "its par is far more than its deal_size of " + Numbers.readable(row.value(BondFields.DEAL_SIZE)),
                    "the unit of par or deal_size");
        }
        checkPrice(row.location(), row.id(), "call_price", row.value(BondFields.CALL_PRICE));
    }

    private void checkHistory(List<BondRow> rows) {
        for (int i = 1; i < rows.size(); i++) {
            BondRow before = rows.get(i - 1);
            BondRow row = rows.get(i);
            Redenominations units = data.rates().redenominations();
            if (!units.inForce(before.currency(), row.asOf()).equals(row.currency())) {
                add(
                        row,
                        Warning.Type.CONTRADICTION,
                        "its currency changes from " + before.currency() + " to " + row.currency(),
                        Quantity.REDENOMINATION);
            } else if (Peers.areApart(
                    units.convert(before.value(BondFields.PAR), before.currency(), row.currency()),
                    row.value(BondFields.PAR))) {
                add(
                        row,
                        Warning.Type.WRONG_UNIT,
                        "its par moves from " + Numbers.readable(before.value(BondFields.PAR)) + " to "
                                + Numbers.readable(row.value(BondFields.PAR)),
                        before.currency().equals(row.currency())
                                ? Quantity.REDENOMINATION
                                : "after a redenomination, par is read in the new unit, " + row.currency());
            }
        }
    }

    /** News of a default, or of its cure, that comes after the bond was due to be repaid. */
    private void checkDefaults(int bond) {
        List<BondRow> rows = data.bonds().rows(bond);
        for (int i = 1; i < rows.size() && data.bonds().isEverInDefault(bond); i++) {
            BondRow row = rows.get(i);
            BondRow flat = row.has(BondFields.FLAT_DATE) ? row : rows.get(i - 1);
            boolean changes = row.has(BondFields.FLAT_DATE) != rows.get(i - 1).has(BondFields.FLAT_DATE);
            Optional<LocalDate> due = Stream.of(BondFields.CALLED_DATE, BondFields.PUT_DATE, BondFields.MATURITY)
                    .filter(field -> changes && row.value(field) >= flat.value(BondFields.FLAT_DATE))
                    .map(row::date)
                    .filter(date -> Repayments.countedOn(date).isBefore(row.asOf()))
                    .min(Comparator.naturalOrder());
            if (due.isPresent() && row.has(BondFields.FLAT_DATE)) {
                add(
                        row,
                        Warning.Type.IN_DEFAULT,
                        "it has traded flat since %s, but that was not known when its repayment of %s was counted; that repayment stands"
                                .formatted(row.date(BondFields.FLAT_DATE), due.get()),
                        "to undo it, give this row an as_of of " + due.get());
            } else if (due.isPresent()
                    && data.repayments().rows(bond).stream()
                            .noneMatch(paid -> paid.redemption().isFull())) {
                add(
                        row,
                        Warning.Type.IN_DEFAULT,
                        "it is cured after its repayment of " + due.get()
                                + " was missed, so it leaves at its last price",
                        "if it was repaid late, add a redemptions row with that date and price");
            }
        }
    }

    private void checkSideTables(int bond) {
        BondRow latest = data.bonds().rows(bond).get(data.bonds().rows(bond).size() - 1);
        for (RedemptionRow row : data.repayments().rows(bond)) {
            // What is recovered from a default can be late, and next to nothing.
            if (!latest.has(BondFields.FLAT_DATE)) {
                checkPrice(
                        row.location(),
                        latest.id(),
                        "redemption price",
                        row.redemption().price());
                if (row.redemption().date().toEpochDay() > latest.value(BondFields.MATURITY)) {
                    doubts.add(
                            row.location(),
                            latest.id(),
                            Warning.Type.CONTRADICTION,
                            "this redemption is after the bond's maturity, so it is ignored",
                            "a bond that is not repaid at maturity needs a flat_date");
                }
            }
        }
        for (CouponRates.Step step : data.instruments().couponRows(bond)) {
            if (Math.abs(step.rate()) > HIGHEST_COUPON
                    || (isFractionLike(step.rate())
                            && latest.value(BondFields.COUPON) >= ORDINARY_COUPON
                            && !latest.text(BondFields.COUPON_TYPE).contains("float"))) {
                add(
                        latest,
                        Warning.Type.WRONG_UNIT,
                        "the coupons table gives it %s from %s, which looks to be in another unit"
                                .formatted(Numbers.exact(step.rate()), step.from()),
                        COUPON_UNIT);
            }
        }
    }

    private void checkPrice(Location place, String id, String what, double price) {
        if ((price > 0 && price < LOWEST_REPAYMENT) || price > HIGHEST_REPAYMENT) {
            doubts.add(
                    place,
                    id,
                    Warning.Type.WRONG_UNIT,
                    "its " + what + " of " + Numbers.exact(price) + " looks to be in another unit",
                    PRICE_UNIT);
        }
    }

    private void contradiction(BondRow row, String doubt, String columns) {
        add(row, Warning.Type.CONTRADICTION, doubt, "check " + columns);
    }

    private void add(BondRow row, Warning.Type type, String doubt, String hint) {
        doubts.add(row.location(), row.id(), type, doubt, hint);
    }
}
