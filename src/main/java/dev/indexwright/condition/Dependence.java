package dev.indexwright.condition;

/** What a term's value depends on, which tells how often it must be worked out again. */
public enum Dependence {
    NOTHING,
    SECURITY,
    SCHEDULE,
    SECURITY_AND_SCHEDULE;

    public static Dependence of(Term term) {
        Dependence own = NOTHING;
        if (term instanceof Term.Column) {
            own = SECURITY;
        } else if (term instanceof Term.PricedBetween) {
            own = SECURITY_AND_SCHEDULE;
        } else if (term instanceof Term.Supplied supplied) {
            own = supplied.name().dependence();
        }
        return term.parts().stream().map(Dependence::of).reduce(own, Dependence::with);
    }

    private Dependence with(Dependence other) {
        if (this == NOTHING || this == other) {
            return other;
        }
        return other == NOTHING ? this : SECURITY_AND_SCHEDULE;
    }

    public boolean recurs() {
        return this == SCHEDULE || this == SECURITY_AND_SCHEDULE;
    }
}
