package dev.indexwright.kind.bond;

import dev.indexwright.holding.RebalancingWarnings;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.market.WarningLog;
import dev.indexwright.result.Warning;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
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

    void flag(Chooser.Choice choice, List<Integer> indices, Portfolio portfolio) {
        LocalDate day = choice.dates().rebalance();
        RebalancingWarnings shared = new RebalancingWarnings(run, choice.chosen());
        SettlementDates settlements = run.settlements(day);
        shared.flagFamily(
                indices,
                portfolio.stopped(),
                choice.standing(),
                bond -> choice.selection().isKnown(bond)
                        && run.data()
                                        .repayments()
                                        .faceHeld(
                                                bond,
                                                choice.row(bond),
                                                day,
                                                settlements.of(choice.row(bond)).date())
                                == 0);
        portfolio.baskets().stream()
                .filter(basket -> basket.size() > 0 || basket.cash().isEmpty())
                .forEach(basket -> shared.flagIndex(basket.index(), basket.caps()));
        Positions positions = portfolio.positions();
        IntStream.range(0, positions.size())
                .filter(slot -> !settledCoupons.get(positions.bond(slot)))
                .forEach(slot -> flagAssumedCoupon(positions.bond(slot), positions.row(slot), day));
    }

    /** Once for each bond. */
    private void flagAssumedCoupon(int bond, BondRow row, LocalDate day) {
        Optional<String> assumption = run.data()
                .instruments()
                .assumption(bond, row, day.plusMonths(1), run.market().fixings(day));
        assumption.ifPresent(assumed -> warnings.add(day, "", row.id(), Warning.Type.ASSUMED_COUPON, assumed));
        settledCoupons.set(
                bond,
                assumption.isPresent()
                        || (!row.has(BondFields.FLOAT_DATE)
                                && run.data().bonds().rows(bond).size() == 1));
    }
}
