package dev.indexwright;

import dev.indexwright.kind.KindCache;

/**
 * Keeps bonds and prices between calls, for a program that tries many methodologies on the same data. Files are read
 * again once their size or time of change differs. For one thread at a time; close it to free its temporary files.
 *
 * @see RunRequest#using
 */
public final class DataCache implements AutoCloseable {

    private final KindCache kept = new KindCache();

    KindCache kept() {
        return kept;
    }

    @Override
    public void close() {
        kept.close();
    }
}
