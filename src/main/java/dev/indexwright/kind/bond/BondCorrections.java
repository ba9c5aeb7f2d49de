package dev.indexwright.kind.bond;

import dev.indexwright.holding.Timeline;
import dev.indexwright.kind.Calculator;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.Bonds;
import dev.indexwright.kind.bond.data.CouponCycle;
import dev.indexwright.kind.bond.data.Instruments;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.time.DayCount;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Tells which faults of engine 0.1.0 bear on the bond indices that it published. */
final class BondCorrections {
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
                            || row.has(BondFields.REPLACES)),
            new OfBonds(
                    "the columns reference_rate and inflation_index are read",
                    row -> row.followsReferenceRate() || row.has(BondFields.INFLATION_INDEX)));

    private BondCorrections() {}

    static List<String> behind(Calculator.EarlierRun earlier, RunContext run) {
        if (!earlier.engineVersion().equals("0.1.0")) {
            return List.of();
        }
        List<String> found = ofRules(
                run.family().editions().all(), !earlier.changedMethodologies().isEmpty());
        Bonds bonds = run.data().bonds();
        Set<Integer> held = earlier.held().get().stream().map(bonds::number).collect(Collectors.toSet());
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
        if (!run.data().rates().redenominations().changes().isEmpty()) {
            found.add("the redenominations table is read");
        }
        if (Timeline.forRun(run, earlier.scope()).startsOffSchedule()) {
            found.add("an index with a base date between rebalancings starts on that date");
        }
        earlier.changedMethodologies()
                .forEach(name -> found.add("the rules of " + name + " follow their source more closely"));
        return found;
    }

    private static List<String> ofRules(List<Edition> editions, boolean shippedHasChanged) {
        List<String> found = new ArrayList<>();
        if (shippedHasChanged
                && editions.stream()
                        .flatMap(Edition::allCaps)
                        .anyMatch(cap -> cap.concentration() != null
                                && cap.concentration().procedure() == Cap.Procedure.PRO_RATA)) {
            found.add("the municipal cap shares its excess pro-rata");
        }
        if (editions.stream()
                .flatMap(Edition::allRules)
                .anyMatch(rule -> rule.test() instanceof RuleTest.Top top && top.per() != null)) {
            found.add("a ranking takes names that differ only in case as one");
        }
        if (editions.stream().flatMap(Edition::ownRuleFiles).findAny().isPresent()) {
            found.add("rule files compare ratings and dates rightly, and are read as UTF-8");
        }
        return found;
    }

    private static boolean has(BondRow row, DayCount dayCount) {
        return row.text(BondFields.DAY_COUNT).equals(dayCount.keyword());
    }
}
