package dev.indexwright.kind.bond;

import dev.indexwright.calc.ReturnParts;
import dev.indexwright.kind.ClosingPosition;
import dev.indexwright.kind.bond.calc.Holding;
import dev.indexwright.kind.bond.calc.Redemption;
import dev.indexwright.methodology.Publication;
import dev.indexwright.result.LevelExplanation;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One index's return of a valuation's latest day, holding by holding. */
record DayBreakdown(RunContext run, Valuation valuation, Basket basket) {
    /** Cash has no price, and is shown at this one. */
    private static final double PAR = Redemption.PAR;

    /** The holdings that were worth anything when the day started. */
    private IntStream earners() {
        return IntStream.range(0, basket.size() + basket.cash().size())
                .filter(holding -> valuation.earned(basket, holding).start() != 0);
    }

    List<LevelExplanation.Contribution> contributions(String indexCurrency) {
        double[] weights = valuation.openingWeights(basket);
        return earners()
                .mapToObj(holding -> contribution(holding, weights[holding], indexCurrency))
                .toList();
    }

    private LevelExplanation.Contribution contribution(int holding, double weight, String indexCurrency) {
        LocalDate day = valuation.day();
        ReturnParts earned = valuation
                .earned(basket, holding)
                .returns()
                .converted(valuation.growth(basket.currency(holding), indexCurrency));
        if (holding >= basket.size()) {
            return new LevelExplanation.Contribution(
                    basket.id(holding, run.securities(), day),
                    weight,
                    PAR,
                    PAR,
                    day,
                    earned.interest(),
                    earned.price());
        }
        Holding bond = valuation.holding(basket, holding);
        return new LevelExplanation.Contribution(
                basket.id(holding, run.securities(), day),
                weight,
                bond.previousPrice() + valuation.spread(basket, basket.slot(holding)),
                bond.isOutstanding() ? bond.price() : Double.NaN,
                bond.isOutstanding() ? run.market().atClose(day).pricedOn(basket.bond(holding)) : day,
                earned.interest(),
                earned.price());
    }

    /** The {@link #contributions}, with what they were worked out from. The positions are those of the close before, by lot. */
    List<ClosingPosition> closingPositions(String indexCurrency, List<Holding.Position> before) {
        double[] weights = valuation.openingWeights(basket);
        return earners()
                .mapToObj(holding -> {
                    String currency = basket.currency(holding);
                    String into = indexCurrency.equals(Publication.LOCAL) ? currency : indexCurrency;
                    return new ClosingPosition(
                            contribution(holding, weights[holding], indexCurrency),
                            currency,
                            basket.awf(holding),
                            amounts(holding, before),
                            run.market().rate(currency, into, valuation.previousDay()),
                            run.market().rate(currency, into, valuation.day()));
                })
                .toList();
    }

    private List<Double> amounts(int holding, List<Holding.Position> before) {
        if (holding >= basket.size()) {
            Valuation.Earned cash = valuation.earned(basket, holding);
            return List.of(0.0, 0.0, 0.0, 0.0, cash.interest(), 0.0, cash.start());
        }
        Holding.Position was = before.get(valuation.lot(basket, holding));
        Holding.Position now = valuation.holding(basket, holding).position();
        return List.of(
                was.face(),
                now.face(),
                was.accrued(),
                now.accrued(),
                now.interestPaid(),
                now.principalPaid(),
                was.cash());
    }

    /** For the chosen bonds, how much the return would gain if the clean price were doubled. */
    Map<String, Double> priceWeights(String indexCurrency, Predicate<String> chosen) {
        double[] weights = valuation.openingWeights(basket);
        Map<String, Double> byBond = new TreeMap<>();
        earners().filter(member -> member < basket.size()).forEach(member -> {
            String id = basket.id(member, run.securities(), valuation.day());
            if (chosen.test(id)) {
                byBond.put(
                        id,
                        weights[member]
                                * valuation.holding(basket, member).cleanValue()
                                / valuation.earned(basket, member).start()
                                * valuation.growth(basket.currency(member), indexCurrency));
            }
        });
        return byBond;
    }
}
