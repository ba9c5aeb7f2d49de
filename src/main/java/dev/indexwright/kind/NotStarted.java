package dev.indexwright.kind;

/** An index has no day in the run. That is an error only if nothing else has one. */
public final class NotStarted extends RuntimeException {

    public NotStarted(String reason) {
        super(reason, null, false, false);
    }

    /** What a run says where other indices have levels. */
    public String notice() {
        return "There are no levels where " + getMessage() + ".";
    }
}
