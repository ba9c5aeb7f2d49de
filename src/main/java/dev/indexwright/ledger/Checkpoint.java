package dev.indexwright.ledger;

import dev.indexwright.condition.Condition;
import dev.indexwright.condition.DateUnit;
import dev.indexwright.condition.Name;
import dev.indexwright.condition.Term;
import dev.indexwright.methodology.BondEdition;
import dev.indexwright.methodology.BondFamily;
import dev.indexwright.methodology.Definition;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Lets a bond family go on from its last published rebalancing, with only the prices since a little before it.
 *
 * @param inputs the ledger's, with the members before that rebalancing, and older prices cut to each bond's last
 */
record Checkpoint(LocalDate rebalancing, Contents inputs) {

    /** More than the longest time from a reference date to its rebalancing, and the days that a move can add. */
    private static final int USUAL_REACH_DAYS = 45;

    /** Empty where the past cannot be summed up so. It adds the last prices that it works out to the contents. */
    static Optional<Checkpoint> of(Definition methodology, Contents contents, Documents documents) {
        NavigableMap<String, String> rebalancings = contents.of(Contents.CONSTITUENTS);
        if (!(methodology.family() instanceof BondFamily family)
                || !methodology.variants().isEmpty()
                || rebalancings.size() < 2) {
            return Optional.empty();
        }
        LocalDate rebalancing = LocalDate.parse(rebalancings.lastKey());
        return reach(family).map(days -> {
            String start = rebalancing.minusDays(days).withDayOfMonth(1).toString();
            String lastPrices = lastPrices(start, family.calendar(), contents, documents);
            Contents inputs = contents.copy();
            inputs.of(StoredInputs.PRICES).headMap(start).clear();
            inputs.of(StoredInputs.PRICES).put("", lastPrices);
            inputs.of(Contents.INPUT + "members").clear();
            inputs.of(Contents.INPUT + "members")
                    .put(
                            "",
                            members(
                                    rebalancings
                                            .lowerEntry(rebalancings.lastKey())
                                            .getValue(),
                                    documents));
            return new Checkpoint(rebalancing, inputs);
        });
    }

    /** How many days before a rebalancing its rules can read prices; empty if there is no saying. */
    private static Optional<Long> reach(BondFamily family) {
        List<Term> starts = family.editions().all().stream()
                .flatMap(BondEdition::allConditions)
                .flatMap(Condition::terms)
                .flatMap(term ->
                        term instanceof Term.PricedBetween span ? span.from().withParts() : Stream.empty())
                .toList();
        if (!starts.stream()
                .allMatch(term -> term instanceof Term.Shifted
                        || (term instanceof Term.Supplied date && date.name() != Name.EFFECTIVE_MATURITY))) {
            return Optional.empty();
        }
        long lag = family.editions().all().stream()
                .mapToLong(edition -> edition.schedule().referenceLag())
                .max()
                .orElse(0);
        return Optional.of(USUAL_REACH_DAYS
                + 2 * lag
                + starts.stream()
                        .distinct()
                        .mapToLong(term -> term instanceof Term.Shifted shift
                                ? Math.abs(shift.amount()) * longest(shift.unit())
                                : 0)
                        .sum());
    }

    private static long longest(DateUnit unit) {
        return switch (unit) {
            case DAYS -> 1;
            case BUSINESS_DAYS -> 2;
            case MONTHS -> 31;
            case YEARS -> 366;
        };
    }

    private static String members(String constituents, Documents documents) {
        return documents.put(Csv.text(
                "index,id",
                csv -> documents
                        .rows(constituents)
                        .forEach(row -> csv.text(row.get(1)).text(row.get(2)).end())));
    }

    /** Each bond's last price on a business day before the start, carried on from the last time that this was worked out. */
    private static String lastPrices(String start, BusinessCalendar calendar, Contents contents, Documents documents) {
        NavigableMap<String, String> known = contents.of(Contents.LAST_PRICES);
        String since = Objects.toString(known.floorKey(start), "");
        Map<String, List<String>> byId = new TreeMap<>();
        NavigableMap<String, String> levels = contents.of(Contents.LEVELS);
        Stream.concat(
                        Stream.ofNullable(known.get(since)),
                        contents.of(StoredInputs.PRICES).subMap(since, start).entrySet().stream()
                                // The days with levels allow for any that the committee closed.
                                .filter(day -> levels.floorKey(day.getKey()) == null
                                        ? isOpen(calendar, LocalDate.parse(day.getKey()))
                                        : levels.containsKey(day.getKey()))
                                .map(Map.Entry::getValue))
                .forEach(hash -> documents.rows(hash).forEach(row -> byId.put(row.get(1), row)));
        String hash = documents.put(Csv.text(
                "date,id,price",
                csv -> byId.values()
                        .forEach(row -> csv.text(row.get(0))
                                .text(row.get(1))
                                .text(row.get(2))
                                .end())));
        known.put(start, hash);
        return hash;
    }

    private static boolean isOpen(BusinessCalendar calendar, LocalDate day) {
        return calendar.covers(day) && calendar.isOpen(day);
    }
}
