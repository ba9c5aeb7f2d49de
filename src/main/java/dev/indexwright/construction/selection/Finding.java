package dev.indexwright.construction.selection;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.result.Verdict;
import org.jspecify.annotations.Nullable;

/** What the conditions found about a security and a rule. {@code eligibility.drl} turns it into a verdict. */
public final class Finding {

    private final boolean breached;
    private final boolean exempt;
    private final boolean dataMissing;
    private final boolean waived;
    private @Nullable Verdict verdict;

    Finding(boolean breached, boolean exempt, boolean dataMissing, boolean waived) {
        this.waived = waived;

        this.breached = breached;
        this.exempt = exempt;
        this.dataMissing = dataMissing;
    }

    public boolean isBreached() {
        return breached;
    }

    public boolean isExempt() {
        return exempt;
    }

    public boolean isDataMissing() {
        return dataMissing;
    }

    public boolean isWaived() {
        return waived;
    }

    public void decide(Verdict decided) {
        if (verdict != null && verdict != decided) {
            throw new IllegalStateException("one finding got two verdicts, " + verdict + " and " + decided);
        }
        verdict = decided;
    }

    Verdict verdict() {
        if (verdict == null) {
            throw new InputException(
                    Location.of("rules/eligibility.drl"),
                    "no rule gives a verdict when breached is %s, exempt is %s and dataMissing is %s"
                            .formatted(breached, exempt, dataMissing));
        }
        return verdict;
    }
}
