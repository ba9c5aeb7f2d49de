package dev.indexwright.result;

/** The cause of the fault that is thrown when the ledger is in order, but the files for subscribers could not be written. */
public final class UnwrittenFiles extends RuntimeException {
    private final transient Posting posting;

    public UnwrittenFiles(Posting posting) {
        super(null, null, false, false);
        this.posting = posting;
    }

    /** What the publication came to, but for its files. */
    public Posting posting() {
        return posting;
    }
}
