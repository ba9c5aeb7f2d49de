package dev.indexwright.kind.bond;

import dev.indexwright.kind.Journal;
import dev.indexwright.methodology.IndexDefinition;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Tells a journal what the run's last day was made of, and how the next one opens. */
record LastDay(RunContext run, Timeline timeline, Journal journal) implements Backtest.Observer {

    @Override
    public void valued(LocalDate day, Portfolio portfolio, Valuation valuation) {
        if (day.equals(timeline.closeOf(timeline.end()))) {
            for (Basket basket : portfolio.baskets()) {
                IndexDefinition index = run.family().indices().get(basket.index());
                index.currencies()
                        .forEach(currency ->
                                journal.closed(index.id(), currency, () -> valuation.contributions(basket, currency)));
            }
        }
    }

    @Override
    public void ended(Portfolio portfolio, Valuation closing) {
        portfolio
                .baskets()
                .forEach(basket -> journal.opens(run.indexId(basket.index()), () -> weights(basket, closing)));
    }

    private Map<String, Double> weights(Basket basket, Valuation closing) {
        double[] weights = closing.weights(basket);
        Map<String, Double> byId = new LinkedHashMap<>();
        IntStream.range(0, weights.length)
                .filter(member -> weights[member] != 0)
                .forEach(member ->
                        byId.put(run.data().bonds().id(basket.bond(member), timeline.end()), weights[member]));
        return byId;
    }
}
