package dev.indexwright.engine.bond;

import dev.indexwright.calc.bond.BondTerms;
import dev.indexwright.data.BondData;
import dev.indexwright.data.BondRow;
import dev.indexwright.data.Instruments;
import dev.indexwright.data.table.DataFolder;
import dev.indexwright.engine.WarningLog;
import dev.indexwright.methodology.BondFamily;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.Analytics;
import dev.indexwright.result.BondMeasures;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Prices and yields of the bonds in a data folder, outside any index. */
public final class AnalyticsSheet {

    private static final int MOST_NAMED = 5;

    private final BondData data;
    private final LocalDate day;
    private final LocalDate settlement;
    private final WarningLog warnings = new WarningLog(RunListener.NONE);

    private AnalyticsSheet(BondData data, LocalDate day, LocalDate settlement) {
        this.data = data;
        this.day = day;
        this.settlement = settlement;
    }

    /** A family, if there is one, supplies defaults and calendars. */
    public static Analytics of(Optional<BondFamily> family, Path folder, LocalDate day, LocalDate settlement) {
        if (settlement.isBefore(day)) {
            throw new InputException("settlement on " + settlement + " would come before the price of " + day);
        }
        Problems problems = new Problems();
        try (BondData data = BondData.read(new DataFolder(folder), BondEngine.conventions(family), problems)) {
            problems.throwIfErrors();
            AnalyticsSheet sheet = new AnalyticsSheet(data, day, settlement);
            sheet.warnings.addAll(problems.list());
            return sheet.calculate();
        }
    }

    private Analytics calculate() {
        IntToDoubleFunction prices = data.prices().exactlyOn(day);
        List<BondMeasures> measures = new ArrayList<>();
        List<String> unpriced = new ArrayList<>();
        for (int bond = 0; bond < data.bonds().count(); bond++) {
            BondRow row = data.bonds().rowOn(bond, day);
            if (row == null || data.repayments().faceHeld(bond, row, settlement) == 0) {
                continue;
            }
            if (Double.isNaN(prices.applyAsDouble(bond))) {
                unpriced.add(row.id());
            } else if (Instruments.lacking(row).isEmpty()) {
                measures.add(measure(bond, row, prices.applyAsDouble(bond)));
            } else {
                warnings.add(
                        day,
                        "",
                        row.id(),
                        Warning.Type.MISSING_DATA,
                        "left out, because it has no " + String.join(" or ", Instruments.lacking(row)));
            }
        }
        if (!unpriced.isEmpty()) {
            String some = String.join(", ", unpriced.subList(0, Math.min(MOST_NAMED, unpriced.size())))
                    + (unpriced.size() > MOST_NAMED ? " and others" : "");
            warnings.add(
                    day,
                    "",
                    "",
                    Warning.Type.MISSING_DATA,
                    Numbers.count(unpriced.size(), "bond is", "bonds are") + " left out for want of a price: " + some);
        }
        return new Analytics(measures, warnings.summaries());
    }

    private BondMeasures measure(int bond, BondRow row, double price) {
        BondTerms terms = data.instruments().terms(bond, row);
        double accrued = terms.accrued(settlement);
        BondAnalytics analytics = BondAnalytics.of(row, terms, settlement, price + accrued);
        data.instruments()
                .assumption(bond, row, settlement)
                .ifPresent(assumed -> warnings.add(day, "", row.id(), Warning.Type.ASSUMED_COUPON, assumed));
        if (Double.isNaN(analytics.yield())) {
            warnings.add(
                    day, "", row.id(), Warning.Type.NO_YIELD, "no yield gives its price of " + Numbers.exact(price));
        }
        return new BondMeasures(
                row.id(),
                price,
                accrued,
                price + accrued,
                analytics.yield(),
                analytics.yieldToWorst(),
                analytics.modifiedDuration(),
                analytics.convexity());
    }
}
