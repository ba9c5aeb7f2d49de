package dev.indexwright.result;

/**
 * One setting that differs between two methodologies, or between two dates of one.
 *
 * @param where such as {@code rules > minimum-par}; empty for a setting of the whole methodology
 * @param before empty if the setting is new
 * @param after empty if it is gone
 */
public record RuleChange(String where, String setting, String before, String after) {}
