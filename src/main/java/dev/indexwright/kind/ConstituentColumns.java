package dev.indexwright.kind;

/** A list of constituents that is held as columns, so that millions can be written without a record for each. */
public interface ConstituentColumns {
    /** What all the indices of one rebalancing have in common. */
    interface Holdings {
        int size();

        String id(int slot);
    }

    Holdings holdings();

    /** A member's place among the holdings. */
    int slot(int member);

    double awf(int member);

    double uncappedWeight(int member);

    double referenceWeight(int member);

    double weight(int member);
}
