package dev.indexwright.construction.selection;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Unit;
import dev.indexwright.methodology.RuleTest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts securities in the order that a {@code top} rule gives. Where to cut is for the rules to say. */
final class Ranking {

    private Ranking() {}

    static List<Ranked> of(RuleTest.Top rule, List<Candidate> securities, ScreeningValues values, int owner) {
        Comparator<Candidate> order = Stream.concat(
                        rule.by().stream().map(key -> order(key, values, owner)),
                        Stream.of(Comparator.comparingInt(Candidate::ordinal)))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        Field per = rule.per();
        List<Ranked> ranked = new ArrayList<>();
        for (List<Candidate> group : securities.stream()
                .sorted(order)
                .collect(Collectors.groupingBy(security -> per == null
                        ? 0
                        : per.unit() == Unit.IDENTIFIER
                                ? security.ordinal()
                                : security.row().value(per)))
                .values()) {
            IntStream.range(0, group.size())
                    .forEach(place -> ranked.add(new Ranked(group.get(place), place + 1, group.size(), rule.count())));
        }
        return ranked;
    }

    /** Empty values come last either way, except that a perpetual has the longest maturity of all. */
    private static Comparator<Candidate> order(RuleTest.SortKey key, ScreeningValues values, int owner) {
        TermValues.Reader reader = values.terms().reader(key.term(), owner);
        if (key.term().type() == FieldType.TEXT) {
            Comparator<String> alphabet =
                    key.descending() ? String.CASE_INSENSITIVE_ORDER.reversed() : String.CASE_INSENSITIVE_ORDER;
            return Comparator.<Candidate>comparingInt(security -> Double.isNaN(reader.of(security)) ? 1 : 0)
                    .thenComparing(
                            security -> Double.isNaN(reader.of(security))
                                    ? ""
                                    : values.vocabulary().text(reader.of(security)),
                            alphabet);
        }
        double empty = key.term().unit() == Unit.END_DATE ? Double.POSITIVE_INFINITY : Double.NaN;
        return Comparator.comparingDouble(security ->
                (key.descending() ? -1 : 1) * (Double.isNaN(reader.of(security)) ? empty : reader.of(security)));
    }
}
