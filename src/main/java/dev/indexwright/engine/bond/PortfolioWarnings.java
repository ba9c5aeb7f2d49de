package dev.indexwright.engine.bond;

import dev.indexwright.data.BondRow;
import dev.indexwright.engine.WarningLog;
import dev.indexwright.engine.capping.AppliedCap;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.CouponType;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Flags whatever a rebalancing had to assume, relax or do without. */
final class PortfolioWarnings {

    private final RunContext run;
    private final WarningLog warnings;

    /** Bonds whose coupon is known for good, or has been flagged. */
    private final BitSet settledCoupons = new BitSet();

    PortfolioWarnings(RunContext run) {
        this.run = run;
        this.warnings = run.warnings();
    }

    void flag(Chooser.Choice choice, Portfolio portfolio) {
        LocalDate day = choice.dates().rebalance();
        portfolio
                .stopped()
                .forEach(stop -> warnings.add(day, stop.index(), "", Warning.Type.STOPPED_INDEX, stop.reason()));
        BitSet lackingData = new BitSet();
        for (Basket basket : portfolio.baskets()) {
            String index = run.indexId(basket.index());
            if (basket.size() == 0) {
                warnings.add(
                        day,
                        index,
                        "",
                        Warning.Type.EMPTY_INDEX,
                        "no bond is eligible, so the index stays flat until the next rebalancing");
            }
            basket.caps().stream()
                    .filter(AppliedCap::isRelaxed)
                    .forEach(cap -> warnings.add(
                            day,
                            index,
                            "",
                            Warning.Type.RELAXED_CAP,
                            "%s cannot be met at %s, and is relaxed to %s"
                                    .formatted(
                                            cap.cap().clause().id(),
                                            Numbers.percent(cap.cap().limit()),
                                            Numbers.percent(cap.limit()))));
            BitSet out = choice.selection().outForMissingData(basket.index());
            out.andNot(lackingData);
            lackingData.or(out);
            out.stream()
                    .forEach(bond -> choice.selection()
                            .failures(basket.index(), bond)
                            .limit(1)
                            .forEach(rule -> warnings.add(
                                    day,
                                    rule.index(),
                                    run.data().bonds().id(bond),
                                    Warning.Type.MISSING_DATA,
                                    "kept out by rule " + rule.rule() + " only because " + rule.detail())));
        }
        Positions positions = portfolio.positions();
        IntStream.range(0, positions.size())
                .filter(slot -> !settledCoupons.get(positions.bond(slot)))
                .forEach(slot -> flagAssumedCoupon(positions.bond(slot), positions.row(slot), day));
    }

    /** Once for each bond: the data cannot say what such a bond really pays. */
    private void flagAssumedCoupon(int bond, BondRow row, LocalDate day) {
        CouponType type = row.keyword(BondFields.COUPON_TYPE, CouponType.class).orElse(CouponType.FIXED);
        boolean hasRates = run.data().instruments().hasSteps(bond);
        boolean floatsSoon =
                row.value(BondFields.FLOAT_DATE) < day.plusMonths(1).toEpochDay();
        String assumption = switch (type) {
            case INFLATION_LINKED -> "is valued in real terms, without its inflation uplift";
            case FLOATING, STEP -> hasRates ? "" : "has no rows in the coupons table, so its coupon is taken as fixed";
            case FIXED_TO_FLOAT ->
                hasRates || !floatsSoon
                        ? ""
                        : "has no rows in the coupons table, so its fixed coupon runs on past the float date";
            case FIXED, ZERO -> "";
        };
        if (!assumption.isEmpty()) {
            warnings.add(
                    day, "", row.id(), Warning.Type.ASSUMED_COUPON, "this " + type.keyword() + " bond " + assumption);
        }
        settledCoupons.set(
                bond,
                !assumption.isEmpty()
                        || (type != CouponType.FIXED_TO_FLOAT
                                && run.data().bonds().rows(bond).size() == 1));
    }
}
