package dev.indexwright.result;

import java.util.List;

/**
 * A measure's value for one security, and what it was worked out from.
 *
 * @param says the measure in words, or empty
 * @param source its place in the source document, or empty
 * @param definedAt its file and line
 * @param readBy the ids of the rules, the weighting and the caps that read it
 */
public record MeasureTrace(
        String name,
        String formula,
        String value,
        String says,
        String source,
        String definedAt,
        List<String> readBy,
        List<Input> inputs) {
    /** A value that went into a formula, as a person would read it. */
    public record Input(String name, String value) {
        @Override
        public String toString() {
            return name + " is " + value;
        }
    }
}
