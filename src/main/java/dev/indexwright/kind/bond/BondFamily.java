package dev.indexwright.kind.bond;

import dev.indexwright.field.Fields;
import dev.indexwright.holding.HoldingCommittee;
import dev.indexwright.holding.report.HoldingReport;
import dev.indexwright.kind.AssetClass;
import dev.indexwright.kind.Calculator;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.Origin;
import dev.indexwright.kind.Output;
import dev.indexwright.kind.bond.data.BondTables;
import dev.indexwright.kind.bond.data.MarketDefaults;
import dev.indexwright.kind.bond.report.BondReport;
import dev.indexwright.kind.bond.report.StatisticsFile;
import dev.indexwright.methodology.Edition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.RunResult;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.table.TableFormat;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.time.RebalancingDates;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A family of bond indices through time.
 *
 * @param calendars those that a bond's {@code calendar} cell may name, beside the shipped ones
 *
 */
public record BondFamily(
        BusinessCalendar calendar,
        Map<String, BusinessCalendar> calendars,
        Fields fields,
        MarketDefaults defaults,
        Dated<Edition> editions,
        Dated<BondSettings> settings)
        implements HoldingFamily {
    private static final AssetClass BONDS = new AssetClass(
            "bond",
            "par",
            Constituent::par,
            true,
            "interest",
            "previous_face,face,previous_accrued,accrued,interest_paid,principal_paid,cash");

    /** The column of the prices at which a bond joins under {@code entry_price: ask}. */
    static final String ASK = "ask";

    public BondFamily withCalendar(BusinessCalendar amended) {
        return new BondFamily(amended, calendars, fields, defaults, editions, settings);
    }

    @Override
    public AssetClass assetClass() {
        return BONDS;
    }

    @Override
    public LocalDate weightsSettleOn(RebalancingDates dates) {
        BondSettings then = settings.on(dates.rebalance());
        return then.cappingPrices() == BondSettings.CappingPrices.REBALANCE_DATE
                        || then.cash() == BondSettings.Cash.KEEP
                ? dates.rebalance()
                : dates.pricing();
    }

    @Override
    public List<String> dailyColumns() {
        Stream<String> asks = settings.all().stream()
                .filter(some -> some.entryPrice() == BondSettings.EntryPrice.ASK)
                .map(any -> ASK);
        return Stream.concat(HoldingFamily.super.dailyColumns().stream(), asks)
                .distinct()
                .toList();
    }

    /** The last day that a close stands for. It is a later one only at a month's end, under {@code accrual: month-end}. */
    LocalDate accruesThrough(LocalDate close) {
        YearMonth month = YearMonth.from(close);
        boolean toMonthEnd = settings.on(close).accrual() == BondSettings.Accrual.MONTH_END;
        return toMonthEnd && close.equals(calendar.lastBusinessDay(month)) ? month.atEndOfMonth() : close;
    }

    List<String> cashRates() {
        return settings.all().stream()
                .flatMap(some -> some.cashRates().byCurrency().values().stream())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public Calculator open(Inputs inputs) {
        return BondCalculator.open(this, inputs);
    }

    @Override
    public List<RebalancingEvent> rebalancings(Optional<Path> data, LocalDate from, LocalDate to) {
        return HoldingCommittee.rebalancings(this, data, from, to);
    }

    @Override
    public List<TableFormat> tables() {
        return BondTables.formats(BondCalculator.conventions(Optional.of(this)));
    }

    @Override
    public List<String> shippedRules() {
        return Stream.concat(HoldingFamily.super.shippedRules().stream(), Stream.of(DerivedFacts.FILE))
                .toList();
    }

    @Override
    public List<Output> outputs() {
        return List.of(Output.LEVELS, StatisticsFile.OUTPUT);
    }

    @Override
    public String report(Definition methodology, RunResult result, Origin origin) {
        return new BondReport(new HoldingReport(methodology, result, origin)).html();
    }
}
