package dev.indexwright.kind.equity;

/** A rights issue on its ex-date. */
public final class RightsOffer {
    private final double price;
    private final double previousClose;
    private boolean takenUp;

    RightsOffer(double price, double previousClose) {
        this.price = price;
        this.previousClose = previousClose;
    }

    public double getPrice() {
        return price;
    }

    public double getPreviousClose() {
        return previousClose;
    }

    public void takeUp() {
        takenUp = true;
    }

    boolean isTakenUp() {
        return takenUp;
    }
}
