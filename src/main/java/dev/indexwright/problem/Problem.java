package dev.indexwright.problem;

/**
 * One fault in the input. An error stops the work; a warning leaves the result sound.
 *
 * @param hint what to do about it, or empty
 */
public record Problem(Severity severity, Location location, String message, String hint) {

    private static final String INDENT = "    ";

    /** Whether the work can go on. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The message as a user sees it, with the offending text underlined where it is known. */
    @Override
    public String toString() {
        String place = location.file().isEmpty() ? "" : location + ": ";
        String headline = place + (isError() ? "" : "warning: ") + message;
        String excerpt = location.excerpt().strip();
        if (excerpt.isEmpty() || location.column() == 0) {
            return hint.isEmpty() ? headline : headline + "\n" + INDENT + hint;
        }
        int start = Math.max(0, location.column() - 1 - location.excerpt().indexOf(excerpt));
        int length = Math.max(1, Math.min(location.length(), excerpt.length() - start));
        String underline = " ".repeat(start) + "^".repeat(length) + " " + hint;
        return headline + "\n" + INDENT + excerpt + "\n" + INDENT + underline.stripTrailing();
    }
}
