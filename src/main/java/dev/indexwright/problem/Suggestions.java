package dev.indexwright.problem;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Guesses what a misspelt word was meant to be. */
public final class Suggestions {

    private static final int MOST_LISTED = 20;
    private static final int MOST_NAMES = 7;

    /** Shorter words, such as the codes of states, often differ by one letter on purpose. */
    private static final int SHORTEST_SLIP = 5;

    private Suggestions() {}

    /** The nearest candidate, if it is near enough to be a slip of the hand. */
    public static Optional<String> closest(String word, Collection<String> candidates) {
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        String lower = word.toLowerCase(Locale.ROOT);
        ToIntFunction<String> edits = candidate -> distance.apply(lower, candidate.toLowerCase(Locale.ROOT));
        int allowed = word.length() <= 3 ? 1 : Math.max(2, word.length() / 3);
        return candidates.stream()
                .filter(candidate -> edits.applyAsInt(candidate) <= allowed)
                .min(Comparator.comparingInt(edits));
    }

    /** As {@link #closest}, but only for a match so near that it is worth a warning that nobody asked for. */
    public static Optional<String> slip(String word, Collection<String> candidates) {
        String lower = word.toLowerCase(Locale.ROOT);
        return word.length() < SHORTEST_SLIP
                ? Optional.empty()
                : closest(word, candidates)
                        .filter(near ->
                                LevenshteinDistance.getDefaultInstance().apply(lower, near.toLowerCase(Locale.ROOT))
                                        <= Math.max(1, word.length() / SHORTEST_SLIP));
    }

    /** As a question, the candidates of which the word is a whole part, as {@code rating} is of {@code lowest_rating}; failing that, the {@link #closest}. */
    public static Optional<String> name(String word, Collection<String> candidates) {
        String part = "_" + word.toLowerCase(Locale.ROOT) + "_";
        List<String> longer = candidates.stream()
                .filter(name -> ("_" + name + "_").contains(part))
                .sorted(Comparator.comparing(name -> !(name + "_").endsWith(part)))
                .limit(MOST_NAMES)
                .toList();
        return slip(word, candidates)
                .or(() -> longer.stream().findFirst())
                .or(() -> closest(word, candidates))
                .map(near -> "did you mean '" + near + "'?"
                        + (longer.size() > 1 && longer.get(0).equals(near)
                                ? " Also like it: " + String.join(", ", longer.subList(1, longer.size()))
                                : ""));
    }

    /** The nearest candidate as a question; failing that, the accepted words if they are few. */
    public static String hint(String word, Collection<String> candidates) {
        return hint(word, candidates, MOST_LISTED);
    }

    /** Likewise, listing up to so many. */
    public static String hint(String word, Collection<String> candidates, int mostListed) {
        boolean listable = !candidates.isEmpty() && candidates.size() <= mostListed;
        return closest(word, candidates)
                .map(near -> "did you mean '" + near + "'?")
                .orElse(listable ? "expected one of: " + String.join(", ", candidates) : "");
    }
}
