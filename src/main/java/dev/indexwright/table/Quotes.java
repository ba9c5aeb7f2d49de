package dev.indexwright.table;

import dev.indexwright.problem.Location;

/** Receives the plain rows of a table of dates, ids and numbers, which are too many to pass as {@link Row}s. */
public interface Quotes {

    /** The name of the column of numbers. */
    String column();

    /** Negative for an id that is not known. Called from several threads. */
    int key(String id);

    /** The day is counted from 1970. The value is never negative. */
    void accept(int day, int key, double value);

    void unknown(String id, Location location);
}
