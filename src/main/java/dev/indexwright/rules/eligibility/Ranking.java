package dev.indexwright.rules.eligibility;

import dev.indexwright.condition.Name;
import dev.indexwright.condition.Term;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.methodology.RuleTest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts bonds in the order that a {@code top} rule gives. Where to cut is for the rules to say. */
final class Ranking {

    private static final Set<Term> MATURITIES =
            Set.of(new Term.Column(BondFields.MATURITY), new Term.Supplied(Name.EFFECTIVE_MATURITY));

    private Ranking() {}

    static List<Ranked> of(RuleTest.Top rule, List<Candidate> bonds, Review review, int owner) {
        Comparator<Candidate> order = Stream.concat(
                        rule.by().stream().map(key -> order(key, review, owner)),
                        Stream.of(Comparator.comparingInt(Candidate::ordinal)))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        Field per = rule.per();
        List<Ranked> ranked = new ArrayList<>();
        for (List<Candidate> group : bonds.stream()
                .sorted(order)
                .collect(Collectors.groupingBy(bond -> per == null
                        ? 0
                        : per.equals(BondFields.ID)
                                ? bond.ordinal()
                                : bond.row().value(per)))
                .values()) {
            IntStream.range(0, group.size())
                    .forEach(place -> ranked.add(new Ranked(group.get(place), place + 1, group.size(), rule.count())));
        }
        return ranked;
    }

    /** Empty values come last either way, except that a perpetual has the longest maturity of all. */
    private static Comparator<Candidate> order(RuleTest.SortKey key, Review review, int owner) {
        TermValues.Reader reader = review.terms().reader(key.term(), owner);
        if (key.term().type() == FieldType.TEXT) {
            Comparator<String> alphabet =
                    key.descending() ? String.CASE_INSENSITIVE_ORDER.reversed() : String.CASE_INSENSITIVE_ORDER;
            return Comparator.<Candidate>comparingInt(bond -> Double.isNaN(reader.of(bond)) ? 1 : 0)
                    .thenComparing(
                            bond -> Double.isNaN(reader.of(bond))
                                    ? ""
                                    : review.vocabulary().text(reader.of(bond)),
                            alphabet);
        }
        double empty = MATURITIES.contains(key.term()) ? Double.POSITIVE_INFINITY : Double.NaN;
        return Comparator.comparingDouble(
                bond -> (key.descending() ? -1 : 1) * (Double.isNaN(reader.of(bond)) ? empty : reader.of(bond)));
    }
}
