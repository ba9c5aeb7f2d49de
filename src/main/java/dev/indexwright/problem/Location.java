package dev.indexwright.problem;

/**
 * A place in an input file.
 *
 * @param file the file as the user named it; empty when the fault is in no file
 * @param line counted from 1; 0 when the whole file is meant
 * @param column counted from 1; 0 when the whole line is meant
 * @param length how many characters to underline
 * @param excerpt the line's text, or empty
 */
public record Location(String file, int line, int column, int length, String excerpt) {

    public static final Location NOWHERE = of("");

    public static Location of(String file) {
        return of(file, 0);
    }

    public static Location of(String file, int line) {
        return new Location(file, line, 0, 0, "");
    }

    /** The form that editors and terminals turn into a link: {@code file:line:column}. */
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
    }
}
