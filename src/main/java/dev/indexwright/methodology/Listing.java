package dev.indexwright.methodology;

import dev.indexwright.problem.Suggestions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an index of any kind is called, where it starts, and what it publishes.
 *
 * @param synonyms other ways to write its id, such as a pair the other way round
 */
public record Listing(String id, String name, History history, List<Publication> publications, List<String> synonyms) {
    public Listing(String id, String name, History history, List<Publication> publications) {
        this(id, name, history, publications, List.of());
    }

    /** Whether a user's word, in any case, is its id, a ticker, an alias, or a synonym. */
    public boolean answersTo(String word) {
        return handles().anyMatch(word::equalsIgnoreCase) || synonyms.stream().anyMatch(word::equalsIgnoreCase);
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
    public static Optional<Listing> find(String word, List<Listing> all) {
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
