package dev.indexwright.table;

/** Hears how many bytes of a long table have been read. */
public interface ReadProgress {

    void reached(String stage, long bytes, long total);
}
