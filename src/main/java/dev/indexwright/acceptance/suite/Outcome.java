package dev.indexwright.acceptance.suite;

import java.time.Duration;
import java.util.Optional;

/** What came of one scenario. */
public record Outcome(Scenario scenario, Optional<Failure> failure, Duration time) {

    /** The first step that did not pass, and what was expected and found. */
    public record Failure(int line, String step, String message) {}

    public boolean passed() {
        return failure.isEmpty();
    }

    /** The step and its message; empty if the scenario passed. */
    public String explanation() {
        return failure.map(fault -> ((fault.step().isEmpty() ? "" : "line " + fault.line() + ": " + fault.step()) + "\n"
                                + fault.message())
                        .strip())
                .orElse("");
    }
}
