package dev.indexwright;

import dev.indexwright.kind.KindCache;
import dev.indexwright.run.compare.KeptRuns;

/**
 * Keeps bonds and prices between calls, for a program that tries many methodologies on the same data. Files are read
 * again once their content differs. For one thread at a time; close it to free its temporary files.
 *
 * @see RunRequest#using
 */
public final class DataCache implements AutoCloseable {

    /** The two sides of a comparison. */
    private static final int RUNS_KEPT = 2;

    private final KindCache kept = new KindCache();
    private final KeptRuns runs;

    public DataCache() {
        this(0);
    }

    private DataCache(int runsKept) {
        this.runs = new KeptRuns(runsKept);
    }

    /**
     * One that also keeps the last two runs that wrote no files, so that comparing edit after edit with one methodology
     * calculates only the edits. A listener hears nothing of a run that is not calculated again.
     */
    public static DataCache keepingRuns() {
        return new DataCache(RUNS_KEPT);
    }

    KeptRuns runs() {
        return runs;
    }

    KindCache kept() {
        return kept;
    }

    @Override
    public void close() {
        kept.close();
    }
}
