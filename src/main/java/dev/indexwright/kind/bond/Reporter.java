package dev.indexwright.kind.bond;

import dev.indexwright.calc.Sums;
import dev.indexwright.kind.Journal;
import dev.indexwright.result.Composition;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.Statistics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Describes each rebalancing of a run: compositions for the listener, and statistics. */
final class Reporter implements Backtest.Observer {

    private final RunContext run;
    private final RunListener listener;
    private final List<Statistics> statistics = new ArrayList<>();
    private final SortedMap<Integer, Composition> latest = new TreeMap<>();
    private final Map<Integer, double[]> closingWeights = new HashMap<>();

    private final Journal journal;

    Reporter(RunContext run, RunListener listener, Journal journal) {
        this.journal = journal;
        this.run = run;
        this.listener = listener;
    }

    @Override
    public void rebalanced(Chooser.Choice choice, Portfolio portfolio, Valuation opening) {
        if (!journal.describes(portfolio.dates().rebalance())) {
            return;
        }
        Composer composer = new Composer(run, choice, portfolio, opening);
        if (journal.rows() == Journal.Rows.STORED) {
            // A ledger keeps no statistics, and every bond's yield would have to be solved for them.
            portfolio.baskets().forEach(basket -> listener.rebalanced(composer.compose(basket)));
            return;
        }
        Characteristics characteristics =
                new Characteristics(run, choice.ratings(portfolio.settings().statisticsRating()), portfolio, opening);
        for (Basket basket : portfolio.baskets()) {
            Composition composition = composer.compose(basket);
            double[] before = closingWeights.get(basket.index());
            double turnover = before == null ? Double.NaN : turnover(before, byBond(basket, opening));
            statistics.add(characteristics.of(basket, composition, turnover));
            latest.put(basket.index(), composition);
            listener.rebalanced(composition);
            journal.described(
                    composition.index(),
                    portfolio.dates().rebalance(),
                    absence -> composer.decisions().reason(basket.index(), absence));
        }
    }

    @Override
    public void closed(Portfolio portfolio, Valuation closing) {
        portfolio.baskets().forEach(basket -> closingWeights.put(basket.index(), byBond(basket, closing)));
    }

    /** With all cash that is kept in one place, after the last bond. */
    private double[] byBond(Basket basket, Valuation valuation) {
        double[] ofHoldings = valuation.weights(basket);
        int cash = run.data().bonds().count();
        double[] weights = new double[cash + 1];
        boolean keeps = run.family().settings().on(valuation.day()).cash() == BondSettings.Cash.KEEP;
        for (int holding = 0; holding < ofHoldings.length; holding++) {
            double cashShare = holding >= basket.size()
                    ? 1
                    : keeps ? valuation.holding(basket, holding).cashShare() : 0;
            weights[cash] += ofHoldings[holding] * cashShare;
            if (holding < basket.size()) {
                weights[basket.bond(holding)] = ofHoldings[holding] * (1 - cashShare);
            }
        }
        return weights;
    }

    private static double turnover(double[] before, double[] after) {
        double[] traded = new double[before.length];
        for (int bond = 0; bond < traded.length; bond++) {
            traded[bond] = Math.abs(after[bond] - before[bond]);
        }
        return Sums.of(traded) / 2;
    }

    List<Statistics> statistics() {
        return List.copyOf(statistics);
    }

    List<Composition> latest() {
        return List.copyOf(latest.values());
    }
}
