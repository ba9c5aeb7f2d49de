package dev.indexwright.rules.eligibility;

import dev.indexwright.data.BondRow;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.Field;
import dev.indexwright.field.Rating;
import dev.indexwright.rules.RuleFile;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Has {@code derived.drl} work out each distinct set of ratings, and of dates, once. */
final class DerivedFacts {

    static final String FILE = "derived";

    private final RuleFile rules = RuleFile.shipped(FILE);
    private final List<Field> repaymentFields;
    private final Map<List<Rating>, Grades> grades = new HashMap<>();
    private final Map<Life.Dates, Life> lives = new HashMap<>();
    private final List<Object> unseen = new ArrayList<>();

    DerivedFacts(List<Field> repaymentFields) {
        this.repaymentFields = repaymentFields;
    }

    /** Not worked out until {@link #settle()}. */
    Grades grades(BondRow row) {
        return grades.computeIfAbsent(row.ratings(), ratings -> noted(new Grades(ratings)));
    }

    /** Likewise. */
    Life life(BondRow row) {
        List<LocalDate> repayments = new ArrayList<>(1);
        for (Field field : repaymentFields) {
            if (row.has(field)) {
                repayments.add(row.date(field));
            }
        }
        return lives.computeIfAbsent(
                new Life.Dates(row.date(BondFields.EFFECTIVE_MATURITY), repayments), dates -> noted(new Life(dates)));
    }

    private <T> T noted(T fact) {
        unseen.add(fact);
        return fact;
    }

    void settle() {
        rules.fireApart(unseen);
        unseen.clear();
    }
}
