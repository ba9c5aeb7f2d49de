package dev.indexwright.kind.strategy;

import dev.indexwright.methodology.InterestRate;
import dev.indexwright.methodology.Listing;
import dev.indexwright.time.Dated;
import java.util.List;
import java.util.Optional;

/**
 * One strategy index.
 *
 * @param components those that it can hold
 * @param reads those, and then every other series that its formulas read
 */
public record Strategy(
        Listing listing,
        List<NamedSeries> components,
        List<NamedSeries> reads,
        Optional<InterestRate> rate,
        Dated<StrategyTerms> terms) {
    String id() {
        return listing.id();
    }

    String currency() {
        return listing.publications().get(0).currency();
    }

    /** The ids of the indices of the same methodology that it reads. */
    List<String> siblings() {
        return reads.stream()
                .map(NamedSeries::sibling)
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    int daysOfHistory() {
        return terms.all().stream().mapToInt(StrategyTerms::daysOfHistory).max().orElse(0);
    }

    boolean readsTable() {
        return terms.all().stream().anyMatch(each -> each.weights() instanceof Weights.FromTable);
    }
}
