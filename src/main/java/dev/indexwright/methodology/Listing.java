package dev.indexwright.methodology;

import dev.indexwright.problem.Suggestions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an index of any kind is called, where it starts, and what it publishes. */
public record Listing(String id, String name, History history, List<Publication> publications) {

    /** Whether a user's word, in any case, is its id, a ticker, an alias, or its pair the other way round. */
    public boolean answersTo(String word) {
        return handles().anyMatch(word::equalsIgnoreCase)
                || CorrelationFamily.Pair.parse(word)
                        .filter(pair -> pair.reversed().id().equalsIgnoreCase(id))
                        .isPresent();
    }

    public Stream<String> handles() {
        return Stream.concat(Stream.of(id), publications.stream().flatMap(Publication::codes));
    }

    /** The series with that ticker; for the id, the first. */
    public Publication series(String handle) {
        return publications.stream()
                .filter(series -> series.codes().anyMatch(handle::equalsIgnoreCase))
                .findFirst()
                .orElse(publications.get(0));
    }

    /** By id; failing that, by any other word that it answers to. */
    static Optional<Listing> find(String word, List<Listing> all) {
        return Stream.concat(
                        all.stream().filter(index -> index.id().equalsIgnoreCase(word)),
                        all.stream().filter(index -> index.answersTo(word)))
                .findFirst();
    }

    /** What a user who named an unknown index may have meant. */
    public static String hint(String unknown, List<Listing> all) {
        return Suggestions.closest(
                        unknown, all.stream().flatMap(Listing::handles).toList())
                .map(near -> "did you mean '" + near + "'?")
                .orElse("the indices are: " + all.stream().map(Listing::id).collect(Collectors.joining(", ")));
    }
}
