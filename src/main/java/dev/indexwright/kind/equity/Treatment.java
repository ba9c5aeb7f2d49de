package dev.indexwright.kind.equity;

/** What the rules conclude that an index does about an event. */
public enum Treatment {
    NONE,
    /** The cash counts in total and net return. */
    PAY,
    /** The index shares stay, so their worth changes with the previous close. */
    KEEP_SHARES,
    /** The index shares grow as every holder's do. */
    TAKE_NEW_SHARES,
    /** The index shares change so that their worth does not. */
    KEEP_WORTH,
    /** The index receives the spun-off shares, as every holder does. */
    TAKE_NEW_COMPANY,
    /** The index shares become the shares times the float times the weight factor. */
    FOLLOW_COUNT,
    JOIN,
    LEAVE
}
