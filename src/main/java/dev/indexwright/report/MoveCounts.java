package dev.indexwright.report;

import dev.indexwright.result.Comparison;
import dev.indexwright.result.Statistics;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.stream.Stream;

/** Counts the securities that a change lets into an index, or puts out of it. The terminal and the page give both counts. */
public record MoveCounts(Comparison comparison) {

    /** At the index's latest rebalancing. */
    public long atLatest(String index, boolean entering) {
        LocalDate latest = comparison.rebalancings().stream()
                .map(Comparison.Rebalancing::after)
                .filter(row -> row.index().equals(index))
                .map(Statistics::rebalanceDate)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        return moves(index, entering)
                .filter(move -> move.rebalanceDate().equals(latest))
                .count();
    }

    /** At one rebalancing or more, with each security counted once. */
    public long atAny(String index, boolean entering) {
        return moves(index, entering).map(Comparison.Move::id).distinct().count();
    }

    private Stream<Comparison.Move> moves(String index, boolean entering) {
        return comparison.moves().stream()
                .filter(move -> move.enters() == entering && move.index().equals(index));
    }
}
