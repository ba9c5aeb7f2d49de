package dev.indexwright.kind.equity;

/** A spun-off company has had its first close in an index. */
public record FirstClose(boolean dropping) {
    public boolean isDropping() {
        return dropping;
    }
}
