package dev.indexwright.text;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the other ways in which people write an amount. */
public final class AmountSlips {
    private static final Pattern AMOUNT =
            Pattern.compile("(?:US|USD|EUR|GBP)? ?[$€£¥]? ?((?:\\d{1,3}(?:,\\d{3})+|\\d+)(?:\\.\\d+)?) ?([A-Za-z]*)");

    private AmountSlips() {}

    /** As a question, {@code 25 million} for {@code 25m}, {@code $25mm} or {@code 25,000,000}. Empty for anything else. */
    public static Optional<String> hint(String text) {
        Matcher amount = AMOUNT.matcher(text);
        if (!amount.matches()) {
            return Optional.empty();
        }
        String meant = (amount.group(1).replace(",", "") + " "
                        + Numbers.scaleInFull(amount.group(2))
                                .orElse(amount.group(2).toLowerCase(Locale.ROOT)))
                .strip();
        return Numbers.quantity(meant).isPresent() ? Optional.of("did you mean '" + meant + "'?") : Optional.empty();
    }
}
