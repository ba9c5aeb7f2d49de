package dev.indexwright.result;

import dev.indexwright.text.Keyword;

/**
 * A Drools file, exactly as it runs.
 *
 * @param name its file's, or what it was generated from
 */
public record RuleText(String name, Origin origin, String text) {
    /** Who wrote it. */
    public enum Origin implements Keyword {
        /** The engine, from the methodology's conditions. */
        GENERATED,
        /** The methodology's author. It is code, and can do whatever the person who runs it can. */
        OWN,
        /** It is one of the files in {@code rules/}. */
        SHIPPED
    }
}
