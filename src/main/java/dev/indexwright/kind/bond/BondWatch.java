package dev.indexwright.kind.bond;

import dev.indexwright.calc.capping.GroupWeights;
import dev.indexwright.holding.StoredPrices;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.Bonds;
import dev.indexwright.plausibility.MarketWatch;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.securities.LastPrices;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reports the prices of the bonds that a family holds, on the days that are about to be published. */
final class BondWatch implements Backtest.Observer {
    private static final double PAR = 100;

    private final RunContext run;
    private final MarketWatch watch;

    /** By index position, the bonds that earn today's return, and those that join at today's close. */
    private final SortedMap<Integer, BitSet> held = new TreeMap<>();

    private final BitSet reported = new BitSet();

    BondWatch(RunContext run) {
        this.run = run;
        this.watch = run.warnings().watch();
    }

    /** A bond that joins is bought at this day's price, so a wrong one would show in tomorrow's level. */
    @Override
    public void opened(Portfolio portfolio, Valuation opening) {
        valued(portfolio.dates().rebalance(), portfolio, opening);
        reportMoves(portfolio.dates().rebalance());
    }

    @Override
    public void valued(LocalDate day, Portfolio portfolio, Valuation valuation) {
        for (Basket basket : watch.watches(day) ? portfolio.baskets() : List.<Basket>of()) {
            valuation.addOutstanding(basket, held.computeIfAbsent(basket.index(), index -> new BitSet()));
        }
    }

    @Override
    public void dayEnded(LocalDate day) {
        reported.clear();
        if (!held.isEmpty()) {
            BitSet all = new BitSet();
            held.values().forEach(all::or);
            StoredPrices.reportCoverage(
                    run,
                    day,
                    held.firstKey(),
                    all.stream().toArray(),
                    run.market().atClose(day));
            reportMoves(day);
        }
    }

    private void reportMoves(LocalDate day) {
        LastPrices closes = run.market().atClose(day);
        double least = watch.leastFactor(day);
        held.forEach((index, bonds) -> {
            bonds.andNot(reported);
            reported.or(bonds);
            bonds.stream().filter(closes::isPricedToday).forEach(bond -> {
                double before = closes.earlierPrice(bond);
                double after = closes.price(bond);
                if (Math.max(before, after) * (1 + GroupWeights.NOISE) >= least * Math.min(before, after)
                        && !isInDefault(bond, day, after)) {
                    watch.moved(
                            day,
                            run.indexId(index),
                            run.data().bonds().id(bond, day),
                            Quantity.BOND_PRICE,
                            before,
                            after);
                }
            });
        });
        held.clear();
    }

    /** A default, or its cure, explains any price up to par. */
    private boolean isInDefault(int bond, LocalDate day, double price) {
        Bonds bonds = run.data().bonds();
        return price <= PAR
                && Stream.of(day, run.family().calendar().shift(day, -1))
                        .anyMatch(known -> bonds.isFlat(bond, known)
                                || Optional.ofNullable(bonds.rowOn(bond, known))
                                        .filter(BondRow::isRatedInDefault)
                                        .isPresent());
    }
}
