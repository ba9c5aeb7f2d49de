package dev.indexwright.problem;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The input cannot give a sound result. Carries every problem that was found, not only the first. */
public final class InputException extends RuntimeException {

    private final List<Problem> problems;

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public InputException(Location location, String message, String hint) {
        this(List.of(new Problem(Problem.Severity.ERROR, location, message, hint)));
    }

    public InputException(Location location, String message) {
        this(location, message, "");
    }

    public InputException(String message) {
        this(Location.NOWHERE, message);
    }

    /** The errors, and any warnings found beside them. */
    public List<Problem> problems() {
        return problems;
    }

    /** The input fault that a library has wrapped in an exception of its own, if there is one. */
    public static Optional<InputException> behind(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(InputException.class::isInstance)
                .map(InputException.class::cast)
                .findFirst();
    }
}
