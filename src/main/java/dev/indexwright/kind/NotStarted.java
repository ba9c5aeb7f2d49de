package dev.indexwright.kind;

/** An index has no day in the run. That is an error only if nothing else has one. */
public final class NotStarted extends RuntimeException {

    NotStarted(String reason) {
        super(reason, null, false, false);
    }
}
