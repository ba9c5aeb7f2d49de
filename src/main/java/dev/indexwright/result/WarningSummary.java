package dev.indexwright.result;

import java.util.List;

/**
 * The warnings of one type.
 *
 * @param first at most {@link #KEPT} of them; a {@link RunListener} and {@code warnings.csv} get them all
 */
public record WarningSummary(Warning.Type type, long count, List<Warning> first) {

    public static final int KEPT = 200;
}
