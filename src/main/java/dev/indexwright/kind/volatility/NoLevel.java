package dev.indexwright.kind.volatility;

/** Why one index has no level on one day. It costs nothing else. */
final class NoLevel extends RuntimeException {

    NoLevel(String reason) {
        super(reason, null, false, false);
    }
}
