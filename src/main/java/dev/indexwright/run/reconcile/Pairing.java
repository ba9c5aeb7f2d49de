package dev.indexwright.run.reconcile;

import dev.indexwright.kind.Definition;
import dev.indexwright.market.PublishedLevels;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.Publication;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import dev.indexwright.text.Names;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Matches the official series with ours. */
final class Pairing {

    private static final Pattern NO_NAME = Pattern.compile(
            "(adj)?close|closelast|last|pxlast|lastprice|level|indexlevel|value|indexvalue|price|nav|official|index");
    private static final int MOST_LISTED = 12;

    private final Definition methodology;
    private final List<LevelSeries> ours;
    private final List<PublishedLevels> official;

    record Pair(LevelSeries ours, PublishedLevels official) {}

    Pairing(Definition methodology, List<LevelSeries> ours, List<PublishedLevels> official) {
        this.methodology = methodology;
        this.ours = ours;
        this.official = official;
    }

    /**
     * By the matches that are given; with none, by ticker, alias, id or name.
     *
     * @param asked the indices that the run is for
     */
    List<Pair> pairs(Map<String, String> matches, List<String> asked) {
        if (!matches.isEmpty()) {
            return matches.entrySet().stream()
                    .map(match -> new Pair(require(match.getValue()), theirs(match.getKey())))
                    .toList();
        }
        List<Pair> named = official.stream()
                .flatMap(theirs -> find(theirs.name()).map(series -> new Pair(series, theirs)).stream())
                .toList();
        List<PublishedLevels> nameless = official.size() == 1 && asked.size() == 1
                ? official
                : official.stream()
                        .filter(theirs ->
                                NO_NAME.matcher(Names.fold(theirs.name())).matches())
                        .toList();
        List<LevelSeries> headlines = ours.stream()
                .filter(series -> !series.ticker().isEmpty() && !series.isExternal())
                .toList();
        if (!named.isEmpty() || nameless.size() != 1) {
            return named;
        }
        return (asked.size() == 1
                        ? find(asked.get(0)).stream()
                        : headlines.stream().filter(any -> headlines.size() == 1))
                .map(series -> new Pair(series, nameless.get(0)))
                .toList();
    }

    private Optional<LevelSeries> find(String word) {
        String key = Names.fold(word.replaceFirst("(?i) Index$", ""));
        Optional<ReturnType> type = Stream.of(ReturnType.values())
                .filter(each -> word.matches(
                        "(?i).*[ (](" + each.keyword().charAt(0) + "T?R|" + each.keyword() + "( total)? return)\\)?"))
                .findFirst();
        String name = Names.fold(word.replaceFirst("(?i)( ?\\(?([TPEN]T?R|(net )?\\w+ return)\\)?)$", ""));
        return Stream.concat(
                        methodology.listings().stream()
                                .flatMap(index -> index.publications().stream()
                                        .filter(series -> series.codes()
                                                .anyMatch(code -> code.equalsIgnoreCase(word)
                                                        || Names.fold(code).equals(key)))
                                        .flatMap(series -> of(index, series))),
                        methodology.listings().stream()
                                .filter(index -> index.answersTo(word)
                                        || Names.fold(index.name()).equals(Names.fold(word))
                                        || (type.isPresent()
                                                && Names.fold(index.name()).equals(name)))
                                .flatMap(index -> index.publications().isEmpty()
                                        ? ours.stream()
                                                .filter(series -> series.index().equals(index.id()))
                                        : index.publications().stream()
                                                .filter(series ->
                                                        type.orElse(series.returnType()) == series.returnType())
                                                .flatMap(series -> of(index, series))))
                .findFirst();
    }

    private Stream<LevelSeries> of(Listing index, Publication wanted) {
        return ours.stream()
                .filter(series -> series.index().equals(index.id())
                        && series.currency().equals(wanted.currency())
                        && series.returnType() == wanted.returnType());
    }

    private LevelSeries require(String ticker) {
        return find(ticker)
                .orElseThrow(() -> new InputException(
                        Location.NOWHERE, "the run has no series '" + ticker + "' to match", sides()));
    }

    private PublishedLevels theirs(String name) {
        return official.stream()
                .filter(theirs -> name.isEmpty()
                        ? official.size() == 1
                        : Names.fold(theirs.name()).equals(Names.fold(name)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Location.NOWHERE,
                        name.isEmpty()
                                ? "the official file has several series, so --match must name one, as in OFFICIAL=TICKER"
                                : "the official file has no series '" + name + "'",
                        sides()));
    }

    InputException nothingToCompare(boolean matched) {
        return new InputException(
                Location.NOWHERE,
                "nothing can be compared: "
                        + (matched
                                ? "the two sides have no two dates in common"
                                : "no official series has one of our tickers"),
                sides() + (matched ? "" : "\n    say which is which with --match OFFICIAL=TICKER"));
    }

    /** The tickers and dates of both. */
    private String sides() {
        List<LevelSeries> named = ours.stream()
                .filter(series -> !series.ticker().isEmpty()
                        || ours.stream().allMatch(other -> other.ticker().isEmpty()))
                .toList();
        return "ours: "
                + side(
                        named.stream().map(LevelSeries::label).toList(),
                        named.stream().map(LevelSeries::levels).toList())
                + "\n    official: "
                + side(
                        official.stream().map(PublishedLevels::name).toList(),
                        official.stream().map(PublishedLevels::levels).toList());
    }

    private static String side(List<String> names, List<NavigableMap<LocalDate, Double>> levels) {
        NavigableSet<LocalDate> ends = levels.stream()
                .flatMap(each -> Stream.of(each.firstKey(), each.lastKey()))
                .collect(Collectors.toCollection(TreeSet::new));
        return names.isEmpty()
                ? "no series"
                : names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "")
                        + ", from " + ends.first() + " to " + ends.last();
    }
}
