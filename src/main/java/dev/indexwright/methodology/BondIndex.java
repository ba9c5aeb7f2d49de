package dev.indexwright.methodology;

import dev.indexwright.result.ReturnType;
import java.util.List;
import java.util.stream.Stream;

/**
 * One index of a bond family.
 *
 * @param parent the id of the index whose bonds it chooses from, or empty
 */
public record BondIndex(
        String id,
        String name,
        String parent,
        History history,
        List<Rule> rules,
        List<Cap> caps,
        List<Publication> publications) {

    /** Every word that a user may call it by. */
    public Stream<String> handles() {
        return Stream.concat(Stream.of(id), publications.stream().flatMap(Publication::codes));
    }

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
