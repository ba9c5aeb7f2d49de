package dev.indexwright.result;

import dev.indexwright.text.Keyword;

/** What one rule made of one bond. */
public enum Verdict implements Keyword {
    PASSED,
    FAILED,
    /** It would have failed, but the rule's {@code unless} holds. */
    EXEMPT,
    /** It would have failed, but the committee has added the bond. */
    WAIVED,
    /** A cell that the rule needs is empty. */
    MISSING_DATA,
    /** The rule compares the bonds that are still eligible, and this one was already out. */
    NOT_REACHED;

    public boolean keepsOut() {
        return this == FAILED || this == MISSING_DATA;
    }
}
