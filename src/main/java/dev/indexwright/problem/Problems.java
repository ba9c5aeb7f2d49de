package dev.indexwright.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects problems, so that a user sees them all at once. */
public final class Problems {

    /** A broken column in a file of millions of rows must not bury the other files' problems. */
    private static final int SHOWN_PER_FILE = 50;

    private final Set<Problem> found = new LinkedHashSet<>();
    private final Map<String, Integer> errorsByFile = new LinkedHashMap<>();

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
        if (found.contains(problem)) {
            return;
        }
        if (!problem.isError() || errorsByFile.merge(problem.location().file(), 1, Integer::sum) <= SHOWN_PER_FILE) {
            found.add(problem);
        }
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

    /** File by file, in line order. */
    public List<Problem> list() {
        List<String> files =
                found.stream().map(p -> p.location().file()).distinct().toList();
        List<Problem> all = new ArrayList<>(found);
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

    public void throwIfErrors() {
        if (hasErrors()) {
            throw new InputException(list());
        }
    }
}
