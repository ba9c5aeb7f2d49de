package dev.indexwright.construction.selection;

import dev.indexwright.methodology.RuleTest;

/**
 * A bond that shares a group, such as an issue, with others.
 *
 * @param group the code of the value that they share
 */
public record Sibling(Candidate bond, int group, boolean preferred, RuleTest.Prefer rule) {

    public String displacedBy(Sibling other) {
        return "%s, of the same %s '%s', is preferred because %s"
                .formatted(
                        other.bond.getId(),
                        rule.within().name(),
                        bond.row().text(rule.within()),
                        rule.where().text());
    }
}
