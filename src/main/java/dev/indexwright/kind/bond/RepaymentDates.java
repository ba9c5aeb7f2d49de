package dev.indexwright.kind.bond;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When a bond may be repaid. The rules see one of these for all the bonds that have the same dates. */
public final class RepaymentDates {

    private final Dates dates;
    private @Nullable LocalDate effectiveMaturity;

    /** The effective maturity that the data gives, if any, and the dates that the methodology lists. */
    record Dates(@Nullable LocalDate given, List<LocalDate> repayments) {}

    RepaymentDates(Dates dates) {
        this.dates = dates;
    }

    public @Nullable LocalDate getGivenEffectiveMaturity() {
        return dates.given();
    }

    public List<LocalDate> getRepaymentDates() {
        return dates.repayments();
    }

    public void setEffectiveMaturity(LocalDate date) {
        effectiveMaturity = date;
    }

    @Nullable
    LocalDate effectiveMaturity() {
        return effectiveMaturity;
    }
}
