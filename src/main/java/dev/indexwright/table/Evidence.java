package dev.indexwright.table;

import dev.indexwright.problem.Location;

/**
 * The cell that shows how a column is written, such as {@code 13/01/2024} for day first.
 *
 * @param title of the cell's column
 */
record Evidence<C>(C convention, Location location, String title, String text) {

    /** To follow "as". */
    String shown() {
        return "'" + text + "' in " + title + " at " + location + " shows";
    }
}
