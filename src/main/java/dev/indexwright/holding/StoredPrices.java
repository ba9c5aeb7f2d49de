package dev.indexwright.holding;

import dev.indexwright.formula.DateUnit;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaNeeds;
import dev.indexwright.formula.Measure;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.methodology.PublicationLimits;
import dev.indexwright.output.CsvFile;
import dev.indexwright.plausibility.MarketWatch;
import dev.indexwright.securities.LastPrices;
import dev.indexwright.securities.PriceTable;
import dev.indexwright.securities.Securities;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** What a ledger needs of a family's prices. */
public final class StoredPrices {
    /** The checks on a new day look this far back, and a month's end can lie this far before a rebalancing that was moved. */
    private static final int MARGIN_DAYS = PublicationLimits.MOST_DAYS_BEFORE * 3 / 2;

    private StoredPrices() {}

    /** As {@link Calculator#copyDays}. */
    public static boolean copy(
            String table,
            PriceTable prices,
            Securities<?> securities,
            LocalDate through,
            BiConsumer<LocalDate, Consumer<CsvFile>> rows) {
        if (!table.equals(PriceTable.NAME) || !prices.others().isEmpty()) {
            return false;
        }
        prices.prices()
                .forEachDay(
                        through,
                        (day, closes) -> rows.accept(day, csv -> {
                            for (int security = 0; security < securities.count(); security++) {
                                if (!Double.isNaN(closes.applyAsDouble(security))) {
                                    csv.date(day)
                                            .text(securities.id(security, day))
                                            .number(closes.applyAsDouble(security))
                                            .end();
                                }
                            }
                        }));
        return true;
    }

    /** The first day whose prices the rules can read, given the first reference date; {@link LocalDate#MIN} if there is no saying. */
    public static LocalDate readFrom(LocalDate reference, HoldingFamily family) {
        FormulaNeeds needs = family.formulaNeeds();
        List<Formula> starts = family.allFormulas()
                .flatMap(part ->
                        part instanceof Formula.PricedBetween span ? span.from().withParts() : Stream.empty())
                .distinct()
                .toList();
        boolean startsAreKnown = starts.stream()
                .allMatch(part -> part instanceof Formula.Shifted
                        || part instanceof Measure
                        || (part instanceof Formula.Supplied && part.needs().isCommon()));
        // A ledger cuts old prices to each security's last, which need not hold its last value of another column.
        if (!startsAreKnown
                || needs.fromStart()
                || !family.dailyColumns().isEmpty()
                || family.editions().all().stream()
                        .anyMatch(edition -> edition.ownRuleFiles().findAny().isPresent())) {
            return LocalDate.MIN;
        }
        long shifts = starts.stream()
                .mapToLong(part ->
                        part instanceof Formula.Shifted shift ? Math.abs(shift.amount()) * longest(shift.step()) : 0)
                .sum();
        return reference.minusDays(MARGIN_DAYS + shifts + needs.days() * longest(DateUnit.BUSINESS_DAYS));
    }

    private static long longest(DateUnit unit) {
        return switch (unit) {
            case DAYS -> 1;
            case BUSINESS_DAYS -> 2;
            case MONTHS -> 31;
            case YEARS -> 366;
        };
    }

    /** Tells the run's watch how many of the members have a price of their own on a day on which the cursor stands. */
    public static void reportCoverage(HoldingRun run, LocalDate day, int firstIndex, int[] members, LastPrices closes) {
        int[] priced = Arrays.stream(members).filter(closes::isPricedToday).toArray();
        List<Integer> before = new ArrayList<>();
        Optional<LocalDate> repeats = Optional.empty();
        for (LocalDate earlier : closes.days().headSet(day, false).descendingSet().stream()
                .limit(PublicationLimits.MOST_DAYS_BEFORE)
                .toList()) {
            IntToDoubleFunction then = run.prices().exactlyOn(earlier);
            before.add((int) Arrays.stream(members)
                    .filter(security -> !Double.isNaN(then.applyAsDouble(security)))
                    .count());
            if (repeats.isEmpty()
                    && priced.length > 0
                    && Arrays.stream(priced)
                            .allMatch(security -> then.applyAsDouble(security) == closes.price(security))) {
                repeats = Optional.of(earlier);
            }
        }
        run.warnings()
                .watch()
                .priced(new MarketWatch.PricedDay(
                        day, run.indexId(firstIndex), false, members.length, priced.length, before, repeats));
    }
}
