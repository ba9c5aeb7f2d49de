package dev.indexwright.data;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.result.CommitteeDecision;

/** A committee decision, and where it is written. */
public record Minute(CommitteeDecision decision, Location location) {

    public InputException error(String message, String hint) {
        return new InputException(location, message, hint);
    }
}
