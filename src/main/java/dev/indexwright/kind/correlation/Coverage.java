package dev.indexwright.kind.correlation;

/** How many days something lacks, and how many it may. */
public record Coverage(String subject, int missing, int allowed) {

    public static final String RULES = "correlation";

    /** The conclusion that the data is not continuous. */
    public record Broken(Coverage coverage) {}
}
