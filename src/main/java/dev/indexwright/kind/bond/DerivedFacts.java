package dev.indexwright.kind.bond;

import dev.indexwright.field.Field;
import dev.indexwright.field.Rating;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.rules.RuleFile;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Has {@code derived.drl} work out each distinct set of ratings, and of dates, once. */
public final class DerivedFacts {

    static final String FILE = "derived";

    private final RuleFile rules = RuleFile.shipped(FILE);
    private final List<Field> repaymentFields;
    private final Map<List<Rating>, AgencyRatings> grades = new HashMap<>();
    private final Map<RepaymentDates.Dates, RepaymentDates> lives = new HashMap<>();
    private final List<Object> unseen = new ArrayList<>();

    DerivedFacts(List<Field> repaymentFields) {
        this.repaymentFields = repaymentFields;
    }

    /** Not worked out until {@link #settle()}. */
    AgencyRatings ratings(BondRow row) {
        return grades.computeIfAbsent(row.ratings(), ratings -> noted(new AgencyRatings(ratings)));
    }

    /** Not worked out until {@link #settle()}. */
    RepaymentDates dates(BondRow row) {
        List<LocalDate> repayments = new ArrayList<>(1);
        for (Field field : repaymentFields) {
            if (row.has(field)) {
                repayments.add(row.date(field));
            }
        }
        return lives.computeIfAbsent(
                new RepaymentDates.Dates(row.date(BondFields.EFFECTIVE_MATURITY), repayments),
                dates -> noted(new RepaymentDates(dates)));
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
