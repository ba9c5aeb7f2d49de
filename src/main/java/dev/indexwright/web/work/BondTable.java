package dev.indexwright.web.work;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.field.Rating;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.Decision;
import dev.indexwright.result.KnownBond;
import dev.indexwright.result.ProForma;
import dev.indexwright.text.Keyword;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every known bond against one index at one rebalancing. It is searched and sorted here, so a page holds only what it shows. */
public final class BondTable {

    private final Composition composition;
    private final List<Row> rows;

    /** Where a bond stands after the rebalancing. */
    public enum Standing implements Keyword {
        ADDED,
        KEPT,
        DELETED,
        EXCLUDED;

        boolean isIn() {
            return this == ADDED || this == KEPT;
        }
    }

    /** Which bonds to list. */
    public enum Show implements Keyword {
        ALL,
        IN,
        OUT,
        CHANGED
    }

    /** What to list them by. */
    public enum Sort implements Keyword {
        ID,
        NAME,
        COUPON,
        MATURITY,
        PAR,
        RATING,
        WEIGHT,
        SECTOR,
        MARKET_VALUE
    }

    /** A bond, and what the rebalancing did with it. */
    public record Row(
            KnownBond bond,
            Standing standing,
            double weight,

            @JsonPropertyDescription("The first that keeps it out; empty if none stood in the way.")
            String rule,

            @JsonPropertyDescription("The index whose rule it is; empty for the family.")
            String owner,

            String detail) {}

    /** Asks for some rows. */
    public record Query(
            int id,
            @JsonPropertyDescription(Runs.INDEX) @Nullable String index,
            @JsonPropertyDescription(Runs.DATE) @Nullable LocalDate date,

            @JsonPropertyDescription("Words that must all be in the id, name, currency, rating, sector or rule.")
            @Nullable
            String search,

            @Nullable Show show,

            @JsonPropertyDescription("Only the bonds that this rule is the first to keep out.") @Nullable
            String rule,

            @Nullable Sort sort,
            @Nullable Boolean descending,
            @JsonPropertyDescription(Slice.OFFSET) @Nullable Integer offset,
            @JsonPropertyDescription(Slice.LIMIT) @Nullable Integer limit) {}

    /** Some rows, and how many match. */
    public record Page(int total, List<Row> rows) {}

    /** The pro-forma is for the one index. */
    BondTable(ProForma proForma) {
        this.composition = proForma.compositions().get(0);
        Map<String, Decision> first = new HashMap<>();
        proForma.decisions().forEach(decision -> first.putIfAbsent(decision.id(), decision));
        Map<String, Double> weights =
                composition.constituents().stream().collect(Collectors.toMap(Constituent::id, Constituent::weight));
        Set<String> changed = composition.changes().stream().map(Decision::id).collect(Collectors.toSet());
        this.rows = proForma.bonds().stream()
                .map(bond -> {
                    Decision decision = requireNonNull(first.get(bond.id()));
                    Standing standing = decision.outcome() == Decision.Outcome.INCLUDED
                            ? (changed.contains(bond.id()) ? Standing.ADDED : Standing.KEPT)
                            : (changed.contains(bond.id()) ? Standing.DELETED : Standing.EXCLUDED);
                    return new Row(
                            bond,
                            standing,
                            weights.getOrDefault(bond.id(), Double.NaN),
                            decision.rule(),
                            decision.owner(),
                            decision.detail());
                })
                .toList();
    }

    Composition composition() {
        return composition;
    }

    Page page(Query query) {
        List<String> words = List.of(Objects.requireNonNullElse(query.search(), "")
                .toLowerCase(Locale.ROOT)
                .strip()
                .split("\\s+", -1));
        List<Row> found = rows.stream()
                .filter(row -> shows(Objects.requireNonNullElse(query.show(), Show.ALL), row.standing()))
                .filter(row -> query.rule() == null || isRemovedBy(query.rule(), row))
                .filter(row -> query.search() == null || mentions(row, words))
                .sorted(order(
                        Objects.requireNonNullElse(query.sort(), Sort.ID), Boolean.TRUE.equals(query.descending())))
                .toList();
        return new Page(found.size(), Slice.of(found, query.offset(), query.limit()));
    }

    /** Where a parent has a rule of the same id, the one in this index's funnel is meant. */
    private boolean isRemovedBy(String rule, Row row) {
        return !row.standing().isIn()
                && row.rule().equals(rule)
                && composition.funnel().steps().stream()
                        .filter(step -> step.rule().equals(rule))
                        .allMatch(step -> step.owner().equals(row.owner()));
    }

    private static boolean shows(Show show, Standing standing) {
        return switch (show) {
            case ALL -> true;
            case IN -> standing.isIn();
            case OUT -> !standing.isIn();
            case CHANGED -> standing == Standing.ADDED || standing == Standing.DELETED;
        };
    }

    private static boolean mentions(Row row, List<String> words) {
        KnownBond bond = row.bond();
        String text = String.join(
                        " ", bond.id(), bond.name(), bond.currency(), bond.rating(), bond.sector(), row.rule())
                .toLowerCase(Locale.ROOT);
        return words.stream().allMatch(text::contains);
    }

    private static Comparator<Row> order(Sort sort, boolean descending) {
        return switch (sort) {
            case ID -> by(row -> row.bond().id(), descending);
            case NAME -> by(row -> row.bond().name(), descending);
            case COUPON -> by(row -> known(row.bond().coupon()), descending);
            case MATURITY -> by(row -> row.bond().maturity(), descending);
            case PAR -> by(row -> known(row.bond().par()), descending);
            case RATING ->
                by(row -> Rating.parse(row.bond().rating()).map(Rating::quality).orElse(null), descending);
            case SECTOR -> by(row -> row.bond().sector(), descending);
            case MARKET_VALUE -> by(row -> known(row.bond().marketValue()), descending);
            case WEIGHT -> by(row -> known(row.weight()), descending);
        };
    }

    private static @Nullable Double known(double value) {
        return Double.isNaN(value) ? null : value;
    }

    /** Rows without a value come last either way. */
    private static <T extends Comparable<? super T>> Comparator<Row> by(
            Function<Row, @Nullable T> key, boolean descending) {
        return Comparator.comparing(
                key, Comparator.nullsLast(descending ? Comparator.<T>reverseOrder() : Comparator.<T>naturalOrder()));
    }
}
