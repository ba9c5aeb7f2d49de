package dev.indexwright.methodology.read;

import dev.indexwright.methodology.PublicationLimits;
import dev.indexwright.problem.Problems;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;

/** Reads {@code publication}: the limits that hold a day. */
public final class LimitsReader {
    private static final Shape LIMITS = Shape.of(
            "limits",
            "max_daily_move max_stale_share repeat_members repeat_components min_priced_share priced_days max_price_factor strict_price_factor max_rate_move");

    private LimitsReader() {}

    public static PublicationLimits read(YamlNode node, Problems problems) {
        Section section = LIMITS.read(node, problems);
        PublicationLimits usual = PublicationLimits.USUAL;
        return new PublicationLimits(
                section.optionalValue("max_daily_move", LimitsReader::share).orElse(usual.dailyMove()),
                section.optionalValue("max_stale_share", LimitsReader::share).orElse(usual.staleShare()),
                section.optionalValue("repeat_members", value -> value.wholeNumber(1, Integer.MAX_VALUE))
                        .orElse(usual.repeatMembers()),
                section.optionalValue("repeat_components", value -> value.wholeNumber(1, Integer.MAX_VALUE))
                        .orElse(usual.repeatComponents()),
                section.optionalValue("min_priced_share", LimitsReader::share).orElse(usual.pricedShare()),
                section.optionalValue("priced_days", value -> value.wholeNumber(1, PublicationLimits.MOST_DAYS_BEFORE))
                        .orElse(usual.pricedDays()),
                section.optionalValue("max_price_factor", LimitsReader::factor).orElse(usual.priceFactor()),
                section.optionalValue("strict_price_factor", LimitsReader::factor)
                        .orElse(usual.strictFactor()),
                section.optionalValue("max_rate_move", LimitsReader::points).orElse(usual.rateMove()));
    }

    private static double share(Scalar value) {
        if (value.number() < 0 || (value.number() >= 1 && !value.text().endsWith("%"))) {
            throw value.error("a limit is a percentage, of zero or more", "write it like 5%");
        }
        return value.number();
    }

    private static double factor(Scalar value) {
        if (value.number() <= 1) {
            throw value.error("a factor is above 1", "write 3 for a value that triples, or falls to a third");
        }
        return value.number();
    }

    private static double points(Scalar value) {
        if (value.number() <= 0 || value.text().endsWith("%")) {
            throw value.error(
                    "a rate's move is a number of percentage points, above 0", "write 5 for a move from 2% to 7%");
        }
        return value.number();
    }
}
