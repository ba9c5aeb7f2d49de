package dev.indexwright.committee;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.result.CommitteeDecision;
import java.util.List;

/**
 * A committee decision, and where it is written.
 *
 * @param parents the indices above the one that it names
 * @param subject what it is about, under one name however many it has had
 */
public record Minute(CommitteeDecision decision, Location location, List<String> parents, String subject) {

    /** With its names in their one spelling, for the rules compare them exactly. */
    public Minute about(String index, List<String> itsParents, String id) {
        return new Minute(
                new CommitteeDecision(
                        decision.date(),
                        decision.action(),
                        decision.by(),
                        decision.reason(),
                        index,
                        id,
                        decision.value(),
                        decision.until()),
                location,
                itsParents,
                id);
    }

    public Minute withSubject(String name) {
        return new Minute(decision, location, parents, name);
    }

    public InputException error(String message, String hint) {
        return new InputException(location, message, hint);
    }
}
