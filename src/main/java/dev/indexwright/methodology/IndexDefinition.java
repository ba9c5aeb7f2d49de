package dev.indexwright.methodology;

import dev.indexwright.result.ReturnType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One index of a family that holds securities.
 *
 * @param parent the id of the index whose securities it chooses from, or empty
 * @param schedule null unless it has one of its own
 * @param weighting null unless it has one of its own
 */
public record IndexDefinition(
        String id,
        String name,
        String parent,
        History history,
        List<Rule> rules,
        List<Cap> caps,
        @Nullable Schedule schedule,
        @Nullable WeightingRule weighting,
        List<Publication> publications) {

    public List<String> currencies() {
        return publications.stream().map(Publication::currency).distinct().toList();
    }

    /** Empty where the series has none. */
    public String ticker(String currency, ReturnType returnType) {
        return publications.stream()
                .filter(series -> series.currency().equals(currency) && series.returnType() == returnType)
                .map(Publication::ticker)
                .findFirst()
                .orElse("");
    }
}
