package dev.indexwright.construction.selection;

/** The securities that have the same values in all that one generated rule reads. The rule sees it in place of each of them. */
public final class Case {
    private final ConditionRule rule;
    private final int example;
    private final ScreeningValues values;
    private boolean confirmed;

    Case(ConditionRule rule, int example, ScreeningValues values) {
        this.values = values;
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
        return values.tracker().values(rule.operand(label)).at(example);
    }

    public boolean isIn(String label, String list) {
        return values.isListed(value(label), rule.list(list));
    }

    public void confirm() {
        confirmed = true;
    }

    boolean isConfirmed() {
        return confirmed;
    }
}
