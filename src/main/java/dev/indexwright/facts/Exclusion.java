package dev.indexwright.facts;

import static java.util.Objects.requireNonNull;

/**
 * Inserted by a rule to keep a bond out.
 *
 * @param reason shown wherever the bond is explained
 */
public record Exclusion(Bond bond, String reason) {
    public Exclusion {
        requireNonNull(bond, "an Exclusion needs a bond");
    }
}
