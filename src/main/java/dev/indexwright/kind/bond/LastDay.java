package dev.indexwright.kind.bond;

import dev.indexwright.holding.Timeline;
import dev.indexwright.kind.Journal;
import dev.indexwright.kind.OpeningWeights;
import dev.indexwright.kind.bond.calc.Holding;
import dev.indexwright.methodology.IndexDefinition;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Tells a journal what the run's last day was made of, and how the next one opens. */
final class LastDay implements Backtest.Observer {
    private final RunContext run;
    private final Journal journal;
    private final LocalDate last;
    private List<Holding.Position> before = List.of();

    LastDay(RunContext run, Timeline timeline, Journal journal) {
        this.run = run;
        this.journal = journal;
        this.last = timeline.closeOf(timeline.end());
    }

    @Override
    public void opened(Portfolio portfolio, Valuation opening) {
        portfolio.baskets().stream()
                .limit(1)
                .forEach(any -> journal.rebalanced(portfolio.dates().rebalance()));
        portfolio
                .baskets()
                .forEach(basket -> journal.holds(
                        run.indexId(basket.index()),
                        portfolio.dates().rebalance(),
                        () -> IntStream.range(0, basket.size())
                                .mapToObj(member -> basket.positions()
                                        .row(basket.slot(member))
                                        .id())
                                .toList()));
    }

    @Override
    public void opening(LocalDate close, LocalDate day, Portfolio portfolio, Valuation valuation) {
        if (journal.wantsOpeningAfter(close)) {
            opens(close, portfolio, valuation);
        }
        before = day.equals(last) && journal.wantsClosingPositions() ? valuation.positions() : List.of();
    }

    @Override
    public void valued(LocalDate day, Portfolio portfolio, Valuation valuation) {
        for (Basket basket :
                day.equals(last) && journal.wantsClosingPositions() ? portfolio.baskets() : List.<Basket>of()) {
            IndexDefinition index = run.family().indices().get(basket.index());
            index.currencies()
                    .forEach(currency -> journal.closed(
                            index.id(), currency, valuation.breakdown(basket).closingPositions(currency, before)));
        }
    }

    @Override
    public void ended(Portfolio portfolio, Valuation closing) {
        opens(last, portfolio, closing);
    }

    private void opens(LocalDate close, Portfolio portfolio, Valuation valuation) {
        portfolio
                .baskets()
                .forEach(basket -> journal.opens(
                        run.indexId(basket.index()),
                        close,
                        () -> new OpeningWeights(
                                holding -> basket.id(holding, run.securities(), close), valuation.weights(basket))));
    }
}
