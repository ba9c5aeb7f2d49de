package dev.indexwright.formula;

/** Keeps a formula within a size that can be worked out, and explained. */
final class FormulaLimits {
    private static final int MOST_PARTS = 20_000;
    private static final int MOST_STEPS = 200;

    private FormulaLimits() {}

    static void checkLength(Tokens tokens) {
        if (tokens.all().size() > MOST_PARTS) {
            throw tokens.error(
                    tokens.peek(),
                    "",
                    "more than " + MOST_PARTS + " words and symbols",
                    "put long lists in a column of the data");
        }
    }

    /** Of operations that each take the result of the one before. */
    static void checkSteps(Tokens tokens, int steps) {
        if (steps > MOST_STEPS) {
            throw tokens.error(
                    tokens.peek(),
                    "",
                    "more than " + MOST_STEPS + " steps, one on top of another,",
                    "use a table, or a column of the data");
        }
    }

    /** A measure counts as often as it is used. */
    static void checkSize(Tokens tokens, Token first, Formula formula) {
        if (count(tokens, formula, 0, MOST_PARTS) > MOST_PARTS) {
            throw tokens.error(
                    first,
                    "",
                    "more than " + MOST_PARTS + " parts, once its measures are written out,",
                    "work some of it out in a column of the data");
        }
    }

    private static int count(Tokens tokens, Formula formula, int depth, int room) {
        checkSteps(tokens, depth);
        int count = 1;
        for (Formula part : formula.parts()) {
            count += count > room ? 0 : count(tokens, part, depth + 1, room - count);
        }
        return count;
    }
}
