package dev.indexwright.kind;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What part of a methodology to calculate.
 *
 * @param from null to start as early as the methodology and the data allow
 * @param to null to go on to the end of the data
 * @param indices ids or tickers; empty for all
 */
public record RunScope(@Nullable LocalDate from, @Nullable LocalDate to, List<String> indices, Journal journal) {

    public RunScope(@Nullable LocalDate from, @Nullable LocalDate to, List<String> indices) {
        this(from, to, indices, Journal.NONE);
    }

    /** The same span, for other indices. */
    public RunScope of(List<String> ids) {
        return new RunScope(from, to, ids, journal);
    }
}
