package dev.indexwright.committee;

import dev.indexwright.result.CommitteeDecision;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/** A committee decision as the rules see it. Days are counted from 1970. */
public record Resolution(Minute minute) {

    public CommitteeDecision.Action getAction() {
        return minute.decision().action();
    }

    public String getId() {
        return minute.subject();
    }

    public String getIndex() {
        return minute.decision().index();
    }

    public long getFirstDay() {
        return minute.decision().date().toEpochDay();
    }

    public long getLastDay() {
        return Objects.requireNonNullElse(minute.decision().until(), LocalDate.MAX)
                .toEpochDay();
    }

    public List<String> getParents() {
        return minute.parents();
    }
}
