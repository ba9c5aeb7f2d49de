package dev.indexwright.kind.correlation;

/**
 * One of the expiries quoted for a pair on a day.
 *
 * @param subject the pair and the day
 */
public record QuotedTerm(String subject, long days, long daysFromTerm, ImpliedQuote quote) {

    /** The conclusion that this one is used. */
    public record Chosen(QuotedTerm term) {}
}
