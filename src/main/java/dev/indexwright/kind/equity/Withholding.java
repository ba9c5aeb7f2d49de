package dev.indexwright.kind.equity;

import dev.indexwright.kind.equity.data.StockFields;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.securities.ListedRow;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.YamlNode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/**
 * The tax that net return takes off a dividend, as a fraction.
 *
 * @param other for a country that is not listed, and a stock that has none; NaN if the methodology gives no such rate
 */
public record Withholding(Map<String, Double> byCountry, double other, Location location) {
    static final Withholding NONE = new Withholding(Map.of(), 0, Location.NOWHERE);

    static Withholding read(YamlNode node) {
        if (node instanceof Scalar rate) {
            return new Withholding(Map.of(), rate(rate), node.location());
        }
        Map<String, Double> rates = new HashMap<>();
        for (Mapping.Entry entry : node.asMapping().entries()) {
            String country = entry.name().equals("other")
                    ? ""
                    : StockFields.COUNTRY
                            .spelling(entry.name())
                            .orElseThrow(() -> entry.key()
                                    .error(
                                            "'" + entry.name() + "' is not a country",
                                            "write a name, a code such as US, or 'other'"));
            if (rates.put(country, rate(entry.value().asScalar())) != null) {
                throw entry.key().error("the table has two rates for " + country);
            }
        }
        return new Withholding(Map.copyOf(rates), rates.getOrDefault("", Double.NaN), node.location());
    }

    private static double rate(Scalar value) {
        if (value.number() < 0 || value.number() > 1) {
            throw value.error(
                    "a rate of tax is from 0% to 100%",
                    value.number() > 1 && !value.text().endsWith("%") ? "did you mean " + value.text() + "%?" : "");
        }
        return value.number();
    }

    /** Throws if no rate applies. */
    double on(ListedRow stock, LocalDate day) {
        String country = stock.text(StockFields.COUNTRY);
        double rate = byCountry.getOrDefault(country, other);
        if (Double.isNaN(rate)) {
            throw new InputException(
                    location,
                    "there is no withholding rate for the dividend of %s on %s: %s"
                            .formatted(
                                    stock.id(),
                                    day,
                                    country.isEmpty()
                                            ? "it has no country (" + stock.location() + ")"
                                            : "its country is " + country),
                    "add the country, or a rate for 'other'");
        }
        return rate;
    }
}
