package dev.indexwright.kind.bond;

import dev.indexwright.committee.Ruling;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.market.WarningLog;
import dev.indexwright.result.Warning;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Optional;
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
        flagAdditionsThatFail(choice);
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
                    .flatMap(cap -> cap.relaxation().stream())
                    .forEach(how -> warnings.add(day, index, "", Warning.Type.RELAXED_CAP, how));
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
                                    choice.row(bond).id(),
                                    Warning.Type.MISSING_DATA,
                                    "kept out by rule " + rule.rule() + " only because " + rule.detail())));
        }
        Positions positions = portfolio.positions();
        IntStream.range(0, positions.size())
                .filter(slot -> !settledCoupons.get(positions.bond(slot)))
                .forEach(slot -> flagAssumedCoupon(positions.bond(slot), positions.row(slot), day));
    }

    /** Once for each bond. */
    private void flagAssumedCoupon(int bond, BondRow row, LocalDate day) {
        Optional<String> assumption = run.data().instruments().assumption(bond, row, day.plusMonths(1));
        assumption.ifPresent(assumed -> warnings.add(day, "", row.id(), Warning.Type.ASSUMED_COUPON, assumed));
        settledCoupons.set(
                bond,
                assumption.isPresent()
                        || (!row.has(BondFields.FLOAT_DATE)
                                && run.data().bonds().rows(bond).size() == 1));
    }

    private void flagAdditionsThatFail(Chooser.Choice choice) {
        LocalDate day = choice.dates().rebalance();
        for (Ruling ruling : choice.standing()) {
            int bond = run.data().bonds().number(ruling.decision().id());
            boolean repaid = choice.selection().isKnown(bond)
                    && run.data().repayments().faceHeld(bond, choice.row(bond), day, run.accrualDate(day)) == 0;
            if (ruling instanceof Ruling.Waiver
                    && !repaid
                    && choice.members().stream().noneMatch(members -> members.get(bond))) {
                warnings.add(
                        day,
                        ruling.decision().index(),
                        ruling.decision().id(),
                        Warning.Type.COMMITTEE,
                        "the committee has added this bond, but no index can hold it; 'explain' says why");
            }
        }
    }
}
