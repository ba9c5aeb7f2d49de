package dev.indexwright.construction.selection;

/** The securities that have the same values in all that one generated rule reads. The rule sees it in place of each of them. */
public final class Case {
    private final ConditionRule rule;
    private final Candidate example;
    private boolean confirmed;

    Case(ConditionRule rule, Candidate example) {
        this.rule = rule;
        this.example = example;
    }

    /** The name of the rule that it is put to. */
    public String getQuestion() {
        return rule.name();
    }

    /** Whether a value that a condition reads is not empty. */
    public boolean has(String label) {
        return !Double.isNaN(value(label));
    }

    /** The value as {@link FieldType} describes. */
    public double value(String label) {
        return example.values().value(rule.operand(label), example);
    }

    public boolean isIn(String label, String list) {
        return example.values().isListed(value(label), rule.list(list));
    }

    public void confirm() {
        confirmed = true;
    }

    boolean isConfirmed() {
        return confirmed;
    }
}
