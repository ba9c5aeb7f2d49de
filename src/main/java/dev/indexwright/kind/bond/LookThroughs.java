package dev.indexwright.kind.bond;

import dev.indexwright.kind.Needs;
import dev.indexwright.kind.Underlying;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Keeps, day by day, what hedged and fair value variants need to know of a bond index. */
public final class LookThroughs implements Backtest.Observer {

    private record Key(String index, String currency, LocalDate day) {}

    private final BondFamily family;
    private final boolean hedged;
    private final Predicate<String> hasFactor;
    private final boolean fairValued;
    private final Map<Key, Map<String, Double>> currencies = new HashMap<>();
    private final Map<Key, Map<String, Double>> prices = new HashMap<>();

    /** Only the bonds that have a fair value factor are kept. */
    LookThroughs(BondFamily family, Needs needs, SeriesMarket market) {
        this.family = family;
        this.hedged = needs.currencyWeights();
        this.fairValued = !needs.factorSuffixes().isEmpty();
        this.hasFactor = id -> needs.factorSuffixes().stream()
                .anyMatch(suffix -> market.find(id + suffix).isPresent());
    }

    public Underlying of(LevelSeries series) {
        return new Underlying(
                series,
                day -> currencies.getOrDefault(new Key(series.index(), "", day), Map.of()),
                day -> series.returnType() == ReturnType.INTEREST
                        ? Map.of()
                        : prices.getOrDefault(new Key(series.index(), series.currency(), day), Map.of()));
    }

    @Override
    public void opened(Portfolio portfolio, Valuation opening) {
        keepCurrencies(portfolio.dates().rebalance(), portfolio, opening);
    }

    @Override
    public void valued(LocalDate day, Portfolio portfolio, Valuation valuation) {
        keepCurrencies(day, portfolio, valuation);
        for (Basket basket : fairValued ? portfolio.baskets() : List.<Basket>of()) {
            IndexDefinition index = family.indices().get(basket.index());
            index.currencies()
                    .forEach(currency -> prices.put(
                            new Key(index.id(), currency, day),
                            valuation.breakdown(basket).priceWeights(currency, hasFactor)));
        }
    }

    private void keepCurrencies(LocalDate day, Portfolio portfolio, Valuation valuation) {
        for (Basket basket : hedged ? portfolio.baskets() : List.<Basket>of()) {
            double[] weights = valuation.weights(basket);
            Map<String, Double> byCurrency = new TreeMap<>();
            IntStream.range(0, weights.length)
                    .forEach(holding -> byCurrency.merge(basket.currency(holding), weights[holding], Double::sum));
            currencies.put(new Key(family.indices().get(basket.index()).id(), "", day), byCurrency);
        }
    }
}
