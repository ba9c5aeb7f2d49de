package dev.indexwright.rules.eligibility;

import dev.indexwright.data.BondData;
import dev.indexwright.data.Bonds;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.Field;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.methodology.BondFamily;
import dev.indexwright.problem.Suggestions;

/** What all of a screening's candidates share: its plan, and the values that its constraints read by number. */
final class Review {

    private final Plan plan;
    private final BondFamily family;
    private final Bonds bonds;
    private final TermValues terms;
    private final TermValues.Reader[] operands;

    Review(Plan plan, Signals signals, BondFamily family, BondData data, Occasion occasion) {
        this.plan = plan;
        this.family = family;
        this.bonds = data.bonds();
        this.terms = new TermValues(family.calendar(), data, occasion);
        this.operands = signals.operands().stream()
                .map(operand -> terms.reader(operand.term(), operand.owner()))
                .toArray(TermValues.Reader[]::new);
    }

    double value(int operand, Candidate bond) {
        return operands[operand].of(bond);
    }

    Plan plan() {
        return plan;
    }

    TermValues terms() {
        return terms;
    }

    Vocabulary vocabulary() {
        return bonds.vocabulary();
    }

    /** For a user's own rules, which name columns as text. */
    Field column(String name) {
        BondFields fields = family.fields();
        Field field = fields.find(name)
                .orElseThrow(() -> new IllegalArgumentException("unknown field '" + name + "'; "
                        + Suggestions.closest(name, fields.names())
                                .map(near -> "did you mean '" + near + "'?")
                                .orElse("declare it under 'fields'")));
        if (field.presence() == Field.Presence.NEEDED && !bonds.hasColumn(field)) {
            throw new IllegalArgumentException("the bonds table has no column '" + name + "'");
        }
        return field;
    }
}
