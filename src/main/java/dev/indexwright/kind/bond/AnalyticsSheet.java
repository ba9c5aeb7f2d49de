package dev.indexwright.kind.bond;

import dev.indexwright.committee.Committee;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Tables;
import dev.indexwright.kind.bond.calc.BondTerms;
import dev.indexwright.kind.bond.calc.Fixings;
import dev.indexwright.kind.bond.data.BondData;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.Instruments;
import dev.indexwright.market.WarningLog;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.Analytics;
import dev.indexwright.result.BondMeasures;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.ShortYield;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.Dated;
import dev.indexwright.time.Validity;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;

/** Prices and yields of the bonds in a data folder, outside any index. */
public final class AnalyticsSheet {

    private static final int MOST_NAMED = 5;

    /** A payment that is late by more than this share of the time to it makes a visible difference to a yield. */
    private static final double MATERIAL_DELAY = 0.05;

    private final BondData data;
    private final LocalDate day;
    private final SettlementDates settlements;
    private final WarningLog warnings = new WarningLog(RunListener.NONE);
    private final ShortYield shortYield;
    private final Fixings fixings;

    private AnalyticsSheet(
            BondData data,
            ShortYield shortYield,
            LocalDate day,
            SettlementDates settlements,
            Dated<Integer> staleLimit) {
        this.data = data;
        this.shortYield = shortYield;
        this.day = day;
        this.settlements = settlements;
        this.fixings = new SeriesQuotes(data, staleLimit, day, warnings).at(day);
    }

    /** A methodology, if there is one, supplies defaults and calendars, and the settlement and the way to quote short yields unless those are given. */
    public static Analytics of(
            Optional<Definition> methodology,
            Path folder,
            LocalDate day,
            Optional<LocalDate> settlement,
            Optional<ShortYield> shortYield) {
        if (settlement.filter(day::isAfter).isPresent()) {
            throw new InputException(
                    "settlement on " + settlement.orElseThrow() + " would come before the price of " + day);
        }
        Optional<BondFamily> family = methodology
                .map(Definition::family)
                .filter(BondFamily.class::isInstance)
                .map(BondFamily.class::cast);
        Problems problems = new Problems();
        try (BondData data = BondData.read(Tables.folder(folder), BondCalculator.conventions(family), problems)) {
            problems.throwIfErrors();
            AnalyticsSheet sheet = new AnalyticsSheet(
                    data,
                    shortYield
                            .or(() ->
                                    family.map(bonds -> bonds.settings().on(day).shortYield()))
                            .orElse(ShortYield.BOND),
                    day,
                    family.filter(bonds -> settlement.isEmpty()
                                    && bonds.settings().on(day).settlement().isPresent())
                            .map(bonds -> SettlementDates.at(day, bonds, data.instruments()))
                            .orElseGet(() -> SettlementDates.allOn(settlement.orElse(day), data.instruments())),
                    methodology
                            .map(Definition::staleLimit)
                            .orElse(new Dated<>(
                                    List.of(new Dated.Version<>(Validity.ALWAYS, Definition.USUAL_STALE_DAYS)))));
            Doubts doubts = new Doubts();
            BondDoubts.find(data, Committee.NONE, doubts);
            doubts.list().forEach(sheet.warnings::add);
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
            LocalDate settlement = row == null ? day : settlements.of(row).date();
            boolean outstanding = row != null && data.repayments().faceHeld(bond, row, day, settlement) != 0;
            if (Double.isNaN(prices.applyAsDouble(bond))) {
                if (outstanding) {
                    unpriced.add(data.bonds().id(bond, day));
                }
            } else if (row == null || !outstanding) {
                warnings.add(
                        day,
                        "",
                        data.bonds().id(bond, day),
                        Warning.Type.MISSING_DATA,
                        "left out, though it has a price, because "
                                + (row == null
                                        ? "its first row is as of a later day"
                                        : "nothing of it is outstanding on the settlement date, " + settlement));
            } else if (Instruments.lacking(row).isEmpty()) {
                measures.add(measure(bond, row, prices.applyAsDouble(bond), settlement));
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

    private BondMeasures measure(int bond, BondRow row, double price, LocalDate settlement) {
        BondTerms terms = data.instruments().terms(bond, row).seeing(fixings);
        double ratio = terms.indexRatio(settlement);
        boolean flat = data.bonds().isFlat(bond, day);
        double accrued = flat ? 0 : terms.accrued(settlement);
        BondAnalytics analytics =
                new YieldSolver(data, shortYield, day, settlement).of(bond, row, terms, price + accrued);
        doubt(bond, row, terms, price, accrued, settlement);
        data.instruments()
                .assumption(bond, row, settlement, fixings)
                .ifPresent(assumed -> warnings.add(day, "", row.id(), Warning.Type.ASSUMED_COUPON, assumed));
        if (Double.isNaN(analytics.yield())) {
            warnings.add(
                    day,
                    "",
                    row.id(),
                    Warning.Type.NO_YIELD,
                    flat
                            ? "it trades flat, so it has no yield"
                            : "no yield gives its price of " + Numbers.exact(price));
        }
        return new BondMeasures(
                row.id(),
                price * ratio,
                accrued * ratio,
                (price + accrued) * ratio,
                analytics.yield(),
                analytics.yieldToWorst(),
                analytics.modifiedDuration(),
                analytics.convexity(),
                analytics.averageLife(),
                flat ? 0 : terms.periodOn(settlement).rate(),
                ratio);
    }

    private void doubt(int bond, BondRow row, BondTerms terms, double price, double accrued, LocalDate settlement) {
        BiConsumer<Warning.Type, String> warn = (type, detail) -> warnings.add(day, "", row.id(), type, detail);
        PriceDoubts.ofUnit(row, price).ifPresent(doubt -> warn.accept(Warning.Type.WRONG_UNIT, doubt));
        PaymentDoubts.ofDefault(row).ifPresent(doubt -> warn.accept(Warning.Type.IN_DEFAULT, doubt));
        if (!row.followsReferenceRate() && !data.instruments().couponRows(bond).isEmpty()) {
            PaymentDoubts.ofFloatingPeriod(row, terms, settlement)
                    .ifPresent(doubt -> warn.accept(Warning.Type.ASSUMED_COUPON, doubt));
        }
        if (accrued > 0 && terms.periodOn(settlement).isPassedBy(accrued)) {
            warn.accept(Warning.Type.OVER_ACCRUAL, PaymentDoubts.ofOverAccrual(terms, settlement));
        }
        if (data.repayments().rows(bond).stream()
                .anyMatch(each -> each.known().equals(LocalDate.MAX)
                        && each.redemption().date().isAfter(settlement))) {
            warn.accept(
                    Warning.Type.MISSING_DATA,
                    "its later redemptions have no as_of, so its yield, duration and average life leave them out");
        }
        LocalDate maturity = terms.maturity();
        if (maturity != null && maturity.isAfter(settlement) && shortYield == ShortYield.BOND) {
            LocalDate paid = data.instruments().calendar(row).onOrAfter(maturity);
            if (ChronoUnit.DAYS.between(maturity, paid)
                    > MATERIAL_DELAY * ChronoUnit.DAYS.between(settlement, maturity)) {
                warn.accept(
                        Warning.Type.ASSUMED_COUPON,
                        "its yield runs to its maturity, %s, but it is paid on %s; '--short-yield money-market' counts the days to that"
                                .formatted(maturity, paid));
            }
        }
    }
}
