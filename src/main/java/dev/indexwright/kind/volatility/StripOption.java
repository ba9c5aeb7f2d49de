package dev.indexwright.kind.volatility;

/** One option of one expiry. Its strike is a spread for credit, and a call is whatever gains when the forward rises. */
public final class StripOption {

    /** What all the options of an expiry share. */
    public record Strip(double centralStrike, double deltaCutOff, int zeroBidLimit) {}

    private final OptionQuote quote;
    private final double strike;
    private final boolean call;
    private final Strip strip;
    private final double delta;
    private final int zeroBidsNearer;
    private final boolean waived;
    private String leftOut = "";
    private boolean rejected;

    /** {@code zeroBidsNearer} is the longest run of zero bids between it and the central strike. */
    public StripOption(
            OptionQuote quote,
            double strike,
            boolean call,
            Strip strip,
            double delta,
            int zeroBidsNearer,
            boolean waived) {
        this.quote = quote;
        this.strike = strike;
        this.call = call;
        this.strip = strip;
        this.delta = delta;
        this.zeroBidsNearer = zeroBidsNearer;
        this.waived = waived;
    }

    public OptionQuote quote() {
        return quote;
    }

    public double getStrike() {
        return strike;
    }

    public boolean isCall() {
        return call;
    }

    public double getBid() {
        return quote.bid();
    }

    public double getAsk() {
        return quote.ask();
    }

    /** A delta that is not known is never under the cut-off. */
    public double getDelta() {
        return Double.isNaN(delta) ? 1 : delta;
    }

    public double getCentralStrike() {
        return strip.centralStrike();
    }

    public double getDeltaCutOff() {
        return strip.deltaCutOff();
    }

    public int getZeroBidLimit() {
        return strip.zeroBidLimit();
    }

    public int getZeroBidsNearer() {
        return zeroBidsNearer;
    }

    public boolean isWaived() {
        return waived;
    }

    public void leaveOut(String rule, String reason) {
        leftOut = leftOut.isEmpty() ? rule + ": " + reason : leftOut;
    }

    public void reject() {
        rejected = leftOut.isEmpty();
        String fault = quote.ask() == 0 ? "has an ask that is empty or zero" : "is crossed";
        leaveOut("bad-quote", "its quote " + (quote.bid() < 0 || quote.ask() < 0 ? "is negative" : fault));
    }

    /** The rule and the reason; empty if it is used. */
    public String leftOut() {
        return leftOut;
    }

    /** Whether only a bad quote keeps it out. */
    public boolean isRejected() {
        return rejected;
    }
}
