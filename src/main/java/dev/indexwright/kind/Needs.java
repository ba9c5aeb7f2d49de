package dev.indexwright.kind;

import java.util.List;
import java.util.function.Function;

/**
 * What a family reads beside its own tables. Anything that skips work asks this, and never guesses.
 *
 * @param indices the ids of other indices of the methodology
 * @param levels series of the data
 * @param rates series of the data that are interest rates
 * @param optional series that are used if the data has them
 * @param factorSuffixes a series is wanted for each constituent of those indices, named after it with one of these
 * @param currencyWeights whether it looks through those indices to their currencies
 */
public record Needs(
        List<String> indices,
        List<String> levels,
        List<String> rates,
        List<String> optional,
        List<String> factorSuffixes,
        boolean currencyWeights) {
    public static final Needs NONE = ofSeries(List.of(), List.of(), List.of());

    public static Needs ofSeries(List<String> levels, List<String> rates, List<String> optional) {
        return new Needs(List.of(), levels, rates, optional, List.of(), false);
    }

    public static Needs of(List<Family> families) {
        List<Needs> all = families.stream().map(Family::needs).toList();
        Function<Function<Needs, List<String>>, List<String>> union =
                part -> all.stream().map(part).flatMap(List::stream).distinct().toList();
        return new Needs(
                union.apply(Needs::indices),
                union.apply(Needs::levels),
                union.apply(Needs::rates),
                union.apply(Needs::optional),
                union.apply(Needs::factorSuffixes),
                all.stream().anyMatch(Needs::currencyWeights));
    }
}
