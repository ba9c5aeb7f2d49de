package dev.indexwright.kind.equity;

import dev.indexwright.field.Fields;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Name;
import dev.indexwright.holding.HoldingCommittee;
import dev.indexwright.holding.report.HoldingReport;
import dev.indexwright.kind.AssetClass;
import dev.indexwright.kind.Calculator;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.Origin;
import dev.indexwright.kind.Output;
import dev.indexwright.kind.equity.data.EquityData;
import dev.indexwright.kind.equity.data.EquityTables;
import dev.indexwright.kind.equity.report.EquityFiles;
import dev.indexwright.kind.equity.report.EquityReport;
import dev.indexwright.market.ExchangeRates;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.Publication;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RunResult;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.table.TableFormat;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A family of equity indices through time.
 *
 * @param listed whether it chooses among those on the membership list
 * @param adjusted whether its prices already allow for corporate actions
 */
public record EquityFamily(
        BusinessCalendar calendar,
        Fields fields,
        boolean listed,
        boolean adjusted,
        Dated<Edition> editions,
        Dated<EquitySettings> settings)
        implements HoldingFamily {
    private static final AssetClass STOCKS = new AssetClass(
            "stock", "index_shares", Constituent::indexShares, false, "dividend", "index_shares,dividend");

    EquityFamily withCalendar(BusinessCalendar amended) {
        return new EquityFamily(amended, fields, listed, adjusted, editions, settings);
    }

    EquityData.Conventions conventions() {
        return new EquityData.Conventions(fields, dailyColumns(), adjusted, listed, currencyOf(0));
    }

    /** The currency in which an index is added up: the first that it publishes. */
    String currencyOf(int index) {
        return indices().get(index).currencies().stream()
                .filter(code -> !code.equals(Publication.LOCAL))
                .findFirst()
                .orElse(ExchangeRates.DOLLAR);
    }

    /** Those that can be calculated. Adjusted closes have no dividends to tell total from price return. */
    List<ReturnType> returnTypes(int index) {
        List<ReturnType> published = indices().get(index).publications().stream()
                .map(Publication::returnType)
                .toList();
        return Stream.of(ReturnType.PRICE, ReturnType.TOTAL, ReturnType.NET)
                .filter(type -> adjusted
                        ? published.contains(type) || type == ReturnType.PRICE
                        : type != ReturnType.NET || withholds())
                .toList();
    }

    private boolean withholds() {
        return settings.all().stream().anyMatch(each -> each.withholding().isPresent());
    }

    boolean reads(Name name) {
        return allFormulas().anyMatch(new Formula.Supplied(name)::equals);
    }

    @Override
    public AssetClass assetClass() {
        return STOCKS;
    }

    @Override
    public Calculator open(Inputs inputs) {
        return EquityCalculator.open(this, inputs);
    }

    @Override
    public List<RebalancingEvent> rebalancings(Optional<Path> data, LocalDate from, LocalDate to) {
        return HoldingCommittee.rebalancings(this, data, from, to);
    }

    @Override
    public List<TableFormat> tables() {
        return EquityTables.formats(conventions());
    }

    @Override
    public List<String> shippedRules() {
        return Stream.concat(HoldingFamily.super.shippedRules().stream(), Stream.of(ActionRules.FILE))
                .toList();
    }

    @Override
    public List<Output> outputs() {
        return EquityFiles.OUTPUTS;
    }

    @Override
    public String report(Definition methodology, RunResult result, Origin origin) {
        return new EquityReport(new HoldingReport(methodology, result, origin)).html();
    }
}
