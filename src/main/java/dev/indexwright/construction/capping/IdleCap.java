package dev.indexwright.construction.capping;

/** A cap that waits for some group to pass a weight. */
public final class IdleCap {
    private final double whenAbove;
    private boolean awake;

    IdleCap(double whenAbove) {
        this.whenAbove = whenAbove;
    }

    public double getWhenAbove() {
        return Group.rounded(whenAbove);
    }

    public void wake() {
        awake = true;
    }

    boolean isAwake() {
        return awake;
    }
}
