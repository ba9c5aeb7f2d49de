package dev.indexwright.rules.eligibility;

import dev.indexwright.condition.Term;

/** What a term's value depends on, which tells how often it must be worked out again. */
enum Dependence {
    NOTHING,
    BOND,
    SCHEDULE,
    BOND_AND_SCHEDULE;

    static Dependence of(Term term) {
        Dependence own = NOTHING;
        if (term instanceof Term.Column) {
            own = BOND;
        } else if (term instanceof Term.PricedBetween) {
            own = BOND_AND_SCHEDULE;
        } else if (term instanceof Term.Supplied supplied) {
            own = switch (supplied.name()) {
                case LOWEST_RATING, EFFECTIVE_MATURITY -> BOND;
                case IS_MEMBER, LAST_PRICE, FACE_HELD -> BOND_AND_SCHEDULE;
                case REBALANCE_DATE, REFERENCE_DATE, ANNOUNCEMENT_DATE, NEXT_BUSINESS_DAY, MONTH_END -> SCHEDULE;
            };
        }
        return term.parts().stream().map(Dependence::of).reduce(own, Dependence::with);
    }

    private Dependence with(Dependence other) {
        if (this == NOTHING || this == other) {
            return other;
        }
        return other == NOTHING ? this : BOND_AND_SCHEDULE;
    }

    boolean recurs() {
        return this == SCHEDULE || this == BOND_AND_SCHEDULE;
    }
}
