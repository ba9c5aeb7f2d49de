package dev.indexwright.construction.capping;

/** How far the large groups together are above their limit; negative if they are below it. */
public record Excess(double exactAmount) {

    public double getAmount() {
        return Group.rounded(exactAmount);
    }
}
