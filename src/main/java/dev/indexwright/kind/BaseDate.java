package dev.indexwright.kind;

import dev.indexwright.problem.InputException;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.NavigableMap;

/**
 * The close at which an index stands at its base value.
 *
 * @param day a business day
 */
public record BaseDate(String index, LocalDate day, double value) {

    /** The levels stood at {@code unscaled} on the day. */
    public void scale(NavigableMap<LocalDate, Double> levels, double unscaled) {
        if (unscaled <= 0) {
            throw new InputException(
                    "index " + index + " is worth nothing on its base date, " + day + ", so it cannot be scaled");
        }
        if (unscaled != value) {
            levels.replaceAll((each, level) -> level / unscaled * value);
        }
    }

    /** Where levels start instead, and why, in a run that begins on this day and does not include the base date. */
    public String missedFrom(LocalDate first) {
        return "at " + Numbers.readable(value) + " on " + first + ", because the run "
                + (day.isBefore(first) ? "starts after" : "ends before") + " the base date";
    }
}
