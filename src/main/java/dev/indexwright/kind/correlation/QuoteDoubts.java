package dev.indexwright.kind.correlation;

import dev.indexwright.plausibility.Doubts;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Names the implied quotes that look to be in another unit, or that jump. */
public final class QuoteDoubts {
    /** In percent. A share or a currency that moves less than this is given as a fraction. */
    private static final double LOWEST_VOLATILITY = 1.5;

    private static final double HIGHEST_VOLATILITY = 500;

    /** In points. */
    private static final double CLEARLY_POINTS = 20;

    private QuoteDoubts() {}

    public static void find(CorrelationData data, Doubts doubts) {
        List<ImpliedQuote> all =
                data.quotes().values().stream().flatMap(List::stream).toList();
        List<ImpliedQuote> direct = all.stream()
                .filter(quote -> quote.form() == ImpliedQuote.Form.CORRELATION)
                .toList();
        if (areFractions(direct)) {
            doubts.add(
                    direct.get(0).location(),
                    "",
                    Warning.Type.WRONG_UNIT,
                    "every correlation is between -1 and 1",
                    "they are read as points: write 76, not 0.76");
        } else if (direct.stream()
                        .mapToDouble(quote -> Math.abs(quote.value()))
                        .average()
                        .orElse(0)
                > CLEARLY_POINTS) {
            direct.stream()
                    .collect(Collectors.groupingBy(ImpliedQuote::pair, TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .filter(QuoteDoubts::areFractions)
                    .forEach(quotes -> doubts.add(
                            quotes.get(0).location(),
                            quotes.get(0).pair(),
                            Warning.Type.WRONG_UNIT,
                            "every correlation of this pair is between -1 and 1",
                            "they are read as points: write 76, not 0.76"));
        }
        for (ImpliedQuote quote : all) {
            DoubleStream.of(
                            quote.volatilityA(),
                            quote.volatilityB(),
                            quote.form() == ImpliedQuote.Form.BASKET_VOL ? quote.value() : Double.NaN)
                    .filter(volatility ->
                            (volatility > 0 && volatility < LOWEST_VOLATILITY) || volatility > HIGHEST_VOLATILITY)
                    .findFirst()
                    .ifPresent(volatility -> doubts.add(
                            quote.location(),
                            quote.pair(),
                            Warning.Type.WRONG_UNIT,
                            "a volatility of " + Numbers.exact(volatility) + " looks to be in another unit",
                            "volatilities are read as percent: write 25, not 0.25"));
        }
    }

    private static boolean areFractions(List<ImpliedQuote> quotes) {
        return quotes.stream().allMatch(quote -> Math.abs(quote.value()) <= 1)
                && quotes.stream().anyMatch(quote -> quote.value() != 0);
    }
}
