package dev.indexwright.ledger;

import dev.indexwright.data.BondRow;
import dev.indexwright.data.Bonds;
import dev.indexwright.data.CouponCycle;
import dev.indexwright.data.Instruments;
import dev.indexwright.engine.RunScope;
import dev.indexwright.engine.family.Calculation;
import dev.indexwright.field.BondFields;
import dev.indexwright.methodology.BondEdition;
import dev.indexwright.methodology.BondFamily;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Definition;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.result.LedgerRun;
import dev.indexwright.time.DayCount;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells when a ledger's levels may differ because the engine that published them had a fault that this one has not. */
final class Corrections {
    private static final String FAULTY_ENGINE = "0.1.0";
    private static final int IDS_NAMED = 3;

    /** A fault that touched the bonds whose rows pass a test. */
    private record OfBonds(String now, Predicate<BondRow> touches) {}

    private static final List<OfBonds> OF_BONDS = List.of(
            new OfBonds(
                    "an ACT/360 coupon is paid by its actual days",
                    row -> has(row, DayCount.ACT_360) && row.value(BondFields.COUPON) > 0),
            new OfBonds("30U/360 is no longer taken for 30/360", row -> has(row, DayCount.THIRTY_U_360)),
            new OfBonds("a first_coupon_date off the maturity's cycle sets the cycle", CouponCycle::followsFirstCoupon),
            new OfBonds(
                    "the columns flat_date, last_coupon_date and replaces are read",
                    row -> row.has(BondFields.FLAT_DATE)
                            || row.has(BondFields.LAST_COUPON_DATE)
                            || row.has(BondFields.REPLACES)));

    private Corrections() {}

    /** A notice for each correction that bears on the inputs and on what was published. */
    static List<String> behind(
            LedgerRun run,
            Definition methodology,
            Contents published,
            Contents inputs,
            Documents documents,
            Recalculation.Span span) {
        if (!run.engineVersion().equals(FAULTY_ENGINE)) {
            return List.of();
        }
        List<String> found = new ArrayList<>();
        if (methodology.family() instanceof BondFamily family) {
            found.addAll(ofRules(family, hasChanged("national-amt-free-muni", published, inputs)));
            found.addAll(Recalculation.withEngine(
                    methodology,
                    inputs,
                    documents,
                    new RunScope(span.from(), span.to(), List.of()),
                    (engine, folder) -> ofData(engine, published, documents)));
        }
        Stream.of("national-amt-free-muni", "africa-sovereign")
                .filter(name -> hasChanged(name, published, inputs))
                .forEach(name -> found.add("the rules of " + name + " follow their source more closely"));
        return found.isEmpty()
                ? List.of()
                : List.of(
                        "Run %s was made by engine %s, whose results this one corrects: %s. Use 'restate --reason' to record the corrected levels beside the published ones."
                                .formatted(run.number(), FAULTY_ENGINE, String.join("; ", found)));
    }

    private static boolean hasChanged(String methodology, Contents before, Contents after) {
        String part = "shipped/methodologies/" + methodology + ".yaml";
        return before.of(Contents.SOURCE).containsKey(part)
                && !Objects.equals(
                        before.of(Contents.SOURCE).get(part),
                        after.of(Contents.SOURCE).get(part));
    }

    private static List<String> ofRules(BondFamily family, boolean isMunicipal) {
        List<String> found = new ArrayList<>();
        if (isMunicipal
                && family.editions().all().stream()
                        .flatMap(BondEdition::allCaps)
                        .anyMatch(cap -> cap.concentration() != null
                                && cap.concentration().procedure() == Cap.Procedure.PRO_RATA)) {
            found.add("the municipal cap shares its excess pro-rata");
        }
        if (family.editions().all().stream()
                .flatMap(BondEdition::allRules)
                .anyMatch(rule -> rule.test() instanceof RuleTest.Top top && top.per() != null)) {
            found.add("a ranking takes names that differ only in case as one");
        }
        if (family.editions().all().stream()
                .flatMap(BondEdition::allRules)
                .anyMatch(rule -> rule.test() instanceof RuleTest.OwnRules)) {
            found.add("rule files compare ratings and dates rightly, and are read as UTF-8");
        }
        return found;
    }

    private static List<String> ofData(Calculation engine, Contents published, Documents documents) {
        Bonds bonds = engine.bonds().data().bonds();
        Set<Integer> held = new HashSet<>();
        published
                .of(Contents.CONSTITUENTS)
                .values()
                .forEach(hash -> documents.rows(hash).forEach(row -> held.add(bonds.number(row.get(2)))));
        List<String> found = new ArrayList<>();
        for (OfBonds correction : OF_BONDS) {
            List<String> ids = bonds.allRows()
                    .filter(row -> held.contains(bonds.number(row.id()))
                            && Instruments.lacking(row).isEmpty()
                            && correction.touches().test(row))
                    .map(BondRow::id)
                    .distinct()
                    .toList();
            if (!ids.isEmpty()) {
                found.add(
                        correction.now() + " (" + ids.stream().limit(IDS_NAMED).collect(Collectors.joining(", "))
                                + (ids.size() > IDS_NAMED ? " and others)" : ")"));
            }
        }
        if (!engine.bonds().rates().redenominations().changes().isEmpty()) {
            found.add("the redenominations table is read");
        }
        if (engine.bonds().startsOffSchedule(engine.scope())) {
            found.add("an index with a base date between rebalancings starts on that date");
        }
        return found;
    }

    private static boolean has(BondRow row, DayCount dayCount) {
        return row.text(BondFields.DAY_COUNT).equals(dayCount.keyword());
    }
}
