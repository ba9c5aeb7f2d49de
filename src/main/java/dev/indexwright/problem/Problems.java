package dev.indexwright.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Collects problems, so that a user sees them all at once. */
public final class Problems {

    /** A broken column in a file of millions of rows must not bury the other files' problems. */
    private static final int SHOWN_PER_FILE = 50;

    /** Nor must it bury the same file's. */
    private static final int SHOWN_ALIKE = 10;

    private static final Pattern PARTICULARS = Pattern.compile("'[^']*+'|\\S*\\d\\S*+");

    private final Set<Problem> found = new LinkedHashSet<>();
    private final Map<String, Integer> errorsByFile = new LinkedHashMap<>();

    /** For each error in a table's row that is shown, all the lines that have the same words. */
    private final Map<Wording, BitSet> lines = new HashMap<>();

    /** For each form of words that is shown, how many differently worded errors have it. */
    private final Map<Wording, Integer> alike = new HashMap<>();

    private record Wording(String file, String message) {

        static Wording of(Problem problem) {
            return new Wording(problem.location().file(), problem.message());
        }

        /** Without its values and ids. */
        Wording form() {
            return new Wording(file, PARTICULARS.matcher(message).replaceAll(""));
        }
    }

    public void error(Location location, String message) {
        error(location, message, "");
    }

    public void error(Location location, String message, String hint) {
        add(new Problem(Problem.Severity.ERROR, location, message, hint));
    }

    public void warning(Location location, String message, String hint) {
        add(new Problem(Problem.Severity.WARNING, location, message, hint));
    }

    public void add(Problem problem) {
        if (found.contains(problem) || (isOfARow(problem) && isCountedWithAnother(problem))) {
            return;
        }
        if (!problem.isError() || errorsByFile.merge(problem.location().file(), 1, Integer::sum) <= SHOWN_PER_FILE) {
            found.add(problem);
            if (isOfARow(problem)) {
                lines.computeIfAbsent(Wording.of(problem), wording -> new BitSet())
                        .set(problem.location().line());
                alike.merge(Wording.of(problem).form(), 1, Integer::sum);
            }
        }
    }

    /** A fault in YAML has a column too, and each is underlined where it stands. */
    private static boolean isOfARow(Problem problem) {
        return problem.isError()
                && problem.location().line() > 0
                && problem.location().column() == 0;
    }

    private boolean isCountedWithAnother(Problem problem) {
        BitSet same = lines.get(Wording.of(problem));
        if (same != null) {
            same.set(problem.location().line());
            return true;
        }
        Wording form = Wording.of(problem).form();
        return alike.getOrDefault(form, 0) >= SHOWN_ALIKE && alike.merge(form, 1, Integer::sum) > 0;
    }

    /** Does one step, and records its failure instead of passing it on. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            e.problems().forEach(this::add);
            return Optional.empty();
        }
    }

    /** As {@link #attempt}, for a step without a result. */
    public void check(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            e.problems().forEach(this::add);
        }
    }

    public boolean hasErrors() {
        return !errorsByFile.isEmpty();
    }

    /** File by file, in line order. An error that many rows have is given once, with a count. */
    public List<Problem> list() {
        List<String> files =
                found.stream().map(p -> p.location().file()).distinct().toList();
        Map<Wording, Integer> shown = new HashMap<>();
        List<Problem> all = new ArrayList<>();
        found.forEach(problem -> all.add(
                isOfARow(problem)
                        ? counted(problem, shown.merge(Wording.of(problem).form(), 1, Integer::sum))
                        : problem));
        all.sort(Comparator.comparingInt(
                        (Problem p) -> files.indexOf(p.location().file()))
                .thenComparingInt(p -> p.location().line()));
        errorsByFile.forEach((file, count) -> {
            if (count > SHOWN_PER_FILE) {
                String message = (count - SHOWN_PER_FILE) + " more errors are not shown";
                all.add(new Problem(Problem.Severity.ERROR, Location.of(file), message, ""));
            }
        });
        return all;
    }

    private Problem counted(Problem problem, int place) {
        BitSet same = requireNonNull(lines.get(Wording.of(problem)));
        int hidden =
                place == SHOWN_ALIKE ? alike.getOrDefault(Wording.of(problem).form(), 0) - SHOWN_ALIKE : 0;
        String message = problem.message()
                + (same.cardinality() > 1
                        ? " (on " + same.cardinality() + " lines, of which the last is " + (same.length() - 1) + ")"
                        : "")
                + (hidden > 0 ? " (and " + hidden + " more like it)" : "");
        return new Problem(problem.severity(), problem.location(), message, problem.hint());
    }

    public void throwIfErrors() {
        if (hasErrors()) {
            throw new InputException(list());
        }
    }
}
