package dev.indexwright.result;

/**
 * The values that one comparison of a rule saw.
 *
 * @param check the comparison as written
 * @param subject what it looks at
 * @param observed the subject's value
 * @param threshold the value that it was held against; empty if there is none
 * @param exemption whether the comparison is part of the rule's {@code unless}
 */
public record Observation(String check, String subject, String observed, String threshold, boolean exemption) {}
