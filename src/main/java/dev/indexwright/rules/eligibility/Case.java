package dev.indexwright.rules.eligibility;

/** The bonds that have the same values in all that one signal reads. The generated rules see it in place of each of them. */
public final class Case {

    private final int signal;
    private final Candidate example;
    private boolean raised;

    Case(int signal, Candidate example) {
        this.signal = signal;
        this.example = example;
    }

    public int getSignal() {
        return signal;
    }

    /** Whether a value that a condition reads is not empty. */
    public boolean has(int operand) {
        return !Double.isNaN(value(operand));
    }

    public double value(int operand) {
        return example.value(operand);
    }

    public void raise() {
        raised = true;
    }

    boolean isRaised() {
        return raised;
    }
}
