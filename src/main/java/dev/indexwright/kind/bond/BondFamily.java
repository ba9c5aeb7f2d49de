package dev.indexwright.kind.bond;

import dev.indexwright.committee.Committee;
import dev.indexwright.field.Fields;
import dev.indexwright.kind.Calculator;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.Manifest;
import dev.indexwright.kind.Output;
import dev.indexwright.kind.Tables;
import dev.indexwright.kind.bond.data.BondTables;
import dev.indexwright.kind.bond.data.MarketDefaults;
import dev.indexwright.kind.bond.report.BondReport;
import dev.indexwright.kind.bond.report.StatisticsFile;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.methodology.Listing;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.RunResult;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.schedule.ScheduleRules;
import dev.indexwright.table.TableFormat;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.time.RebalancingDates;
import java.nio.file.Path;
import java.time.LocalDate;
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

    public BondFamily withCalendar(BusinessCalendar amended) {
        return new BondFamily(amended, calendars, fields, defaults, editions, settings);
    }

    /** The index with this id, ticker or alias, in any case. */
    public Optional<IndexDefinition> find(String idOrTicker) {
        List<Listing> all = listings();
        return Listing.find(idOrTicker, all).map(found -> indices().get(all.indexOf(found)));
    }

    /** As {@link #find}, but throws if there is none. */
    public IndexDefinition index(String idOrTicker) {
        return find(idOrTicker)
                .orElseThrow(() -> new InputException(
                        Location.NOWHERE, "the methodology has no index '" + idOrTicker + "'", hint(idOrTicker)));
    }

    /** What a user who named an unknown index may have meant. */
    public String hint(String unknown) {
        return Listing.hint(unknown, listings());
    }

    /** The position of an index in every edition. */
    public int position(String idOrTicker) {
        return indices().indexOf(index(idOrTicker));
    }

    @Override
    public LocalDate weightsSettleOn(RebalancingDates dates) {
        return settings.on(dates.rebalance()).cappingPrices() == BondSettings.CappingPrices.REBALANCE_DATE
                ? dates.rebalance()
                : dates.pricing();
    }

    @Override
    public Calculator open(Inputs inputs) {
        return BondCalculator.open(this, inputs);
    }

    @Override
    public List<RebalancingEvent> rebalancings(Optional<Path> data, LocalDate from, LocalDate to) {
        Problems problems = new Problems();
        Committee committee = data.map(path -> BondCommittee.read(this, Tables.folder(path), problems))
                .orElse(Committee.NONE);
        problems.throwIfErrors();
        return ScheduleRules.rebalancings(
                withCalendar(committee.amend(calendar)).timetable(), committee, from, to);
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
    public List<Panel> charts(RunResult result) {
        return List.of(Panel.ofLevels(
                result,
                series -> series.index() + " " + series.currency(),
                series -> series.returnType().keyword() + " return"));
    }

    @Override
    public String report(Definition methodology, RunResult result, Manifest manifest) {
        return new BondReport(methodology, result, manifest).html();
    }
}
