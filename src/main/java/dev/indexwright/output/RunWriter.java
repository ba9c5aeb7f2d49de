package dev.indexwright.output;

import dev.indexwright.methodology.CorrelationFamily;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Decision;
import dev.indexwright.result.Exposure;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.SpreadRange;
import dev.indexwright.result.Statistics;
import dev.indexwright.result.Warning;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Writes a run's or a pro-forma's files. Rows that could be too many to keep are written as they come. */
public final class RunWriter implements RunListener, AutoCloseable {

    public static final String LEVEL_COLUMNS = "date,index,ticker,currency,return_type,level";
    public static final String WARNING_COLUMNS = "date,index,id,type,detail";
    public static final String DECISION_COLUMNS = "rebalance_date,index,id,outcome,rule,detail";

    private final OutputFolder out;
    private final BackgroundWriter background = new BackgroundWriter();
    private final Optional<ConstituentsFile> constituents;
    private final Optional<CsvFile> changes;
    private final Optional<CsvFile> warnings;

    public RunWriter(OutputFolder out) {
        this.out = out;
        this.constituents =
                open(OutputFile.CONSTITUENTS, ConstituentsFile.COLUMNS).map(ConstituentsFile::new);
        this.changes = open(OutputFile.CHANGES, DECISION_COLUMNS);
        this.warnings = open(OutputFile.WARNINGS, WARNING_COLUMNS);
    }

    private Optional<CsvFile> open(OutputFile file, String columns) {
        return out.wants(file) ? Optional.of(out.csv(file.fileName(), columns.split(",", -1))) : Optional.empty();
    }

    @Override
    public void rebalanced(Composition composition) {
        if (constituents.isPresent() || changes.isPresent()) {
            background.submit(() -> write(composition));
        }
    }

    private void write(Composition composition) {
        constituents.ifPresent(file -> file.write(composition));
        changes.ifPresent(csv -> write(composition.changes(), csv));
    }

    @Override
    public void warned(Warning warning) {
        warnings.ifPresent(csv -> write(warning, csv));
    }

    public static void write(Warning warning, CsvFile csv) {
        csv.date(warning.date())
                .text(warning.index())
                .text(warning.id())
                .keyword(warning.type())
                .text(warning.detail())
                .end();
    }

    public void finish(RunResult result, Provenance provenance) {
        open(OutputFile.LEVELS, LEVEL_COLUMNS).ifPresent(csv -> writeLevels(result.series(), csv));
        open(
                        OutputFile.STATISTICS,
                        "rebalance_date,index,count,additions,deletions,currency,market_value,turnover,yield,yield_to_worst,modified_duration,convexity,coupon,price,maturity,rating,average_life")
                .ifPresent(csv -> result.statistics().forEach(row -> write(row, csv)));
        open(OutputFile.EXPOSURES, "date,index,component,weight,volatility,realized_volatility,leverage,exposure")
                .ifPresent(csv -> result.exposures().forEach(day -> write(day, csv)));
        open(OutputFile.RANGES, "date,ticker,spread,low,high,end_date,end_spread,actual_low,actual_high,inside,index")
                .ifPresent(csv -> result.ranges().forEach(range -> write(range, csv)));
        open(OutputFile.CORRELATIONS, CorrelationFiles.COLUMNS)
                .ifPresent(csv -> result.correlations().ifPresent(study -> CorrelationFiles.days(study.days(), csv)));
        open(OutputFile.SUMMARIES, CorrelationFiles.SUMMARY_COLUMNS)
                .ifPresent(csv -> result.correlations()
                        .ifPresent(study -> CorrelationFiles.summaries(
                                study,
                                ((CorrelationFamily) provenance.methodology().family()).summaryPeriods(),
                                csv)));
        if (out.wants(OutputFile.MANIFEST) || out.wants(OutputFile.REPORT)) {
            Manifest manifest = Manifest.of(provenance, result.stopped(), result.notices());
            write(OutputFile.MANIFEST, () -> Json.pretty(manifest));
            write(OutputFile.REPORT, () -> switch (provenance.methodology().kind()) {
                case BOND -> new BondReport(provenance.methodology(), result, manifest).html();
                case CORRELATION ->
                    result.correlations()
                            .map(study ->
                                    new CorrelationReport(provenance.methodology(), result, study, manifest).html())
                            .orElseGet(() -> new SeriesReport(provenance.methodology(), result, manifest).html());
                case RISK_CONTROL -> new SeriesReport(provenance.methodology(), result, manifest).html();
                case IMPLIED_VOLATILITY -> new VolatilityReport(provenance.methodology(), result, manifest).html();
            });
        }
        background.await();
        out.commit();
    }

    public void finish(ProForma proForma, Provenance provenance) {
        proForma.compositions().forEach(this::rebalanced);
        open(OutputFile.DECISIONS, DECISION_COLUMNS).ifPresent(csv -> write(proForma.decisions(), csv));
        write(OutputFile.MANIFEST, () -> Json.pretty(Manifest.of(provenance, proForma.stopped(), proForma.notices())));
        background.await();
        out.commit();
    }

    private void write(OutputFile file, Supplier<String> text) {
        if (out.wants(file)) {
            out.write(file.fileName(), text.get());
        }
    }

    private static void writeLevels(List<LevelSeries> all, CsvFile csv) {
        SortedSet<LocalDate> days = new TreeSet<>();
        all.forEach(series -> days.addAll(series.levels().keySet()));
        days.forEach(day -> writeLevels(day, all, csv));
    }

    public static void writeLevels(LocalDate day, List<LevelSeries> all, CsvFile csv) {
        all.stream()
                .filter(series -> series.levels().containsKey(day))
                .forEach(series -> csv.date(day)
                        .text(series.index())
                        .text(series.ticker())
                        .text(series.currency())
                        .keyword(series.returnType())
                        .number(series.on(day))
                        .end());
    }

    public static void write(List<Decision> decisions, CsvFile csv) {
        decisions.forEach(row -> csv.date(row.rebalanceDate())
                .text(row.index())
                .text(row.id())
                .keyword(row.outcome())
                .text(row.rule())
                .text(row.detail())
                .end());
    }

    private static void write(Exposure day, CsvFile csv) {
        day.components()
                .forEach(component -> csv.date(day.date())
                        .text(day.index())
                        .text(component.id())
                        .number(component.weight())
                        .number(component.volatility())
                        .number(day.realizedVolatility())
                        .number(day.leverage())
                        .number(day.leverage() * component.weight())
                        .end());
    }

    private static void write(SpreadRange range, CsvFile csv) {
        csv.date(range.date())
                .text(range.ticker())
                .number(range.spread())
                .number(range.low())
                .number(range.high())
                .date(range.endDate())
                .number(range.endSpread())
                .number(range.actualLow())
                .number(range.actualHigh())
                .text(range.hasEnded() ? String.valueOf(range.endedInside()) : "")
                .text(range.index())
                .end();
    }

    private static void write(Statistics row, CsvFile csv) {
        csv.date(row.rebalanceDate())
                .text(row.index())
                .number(row.count())
                .number(row.additions())
                .number(row.deletions())
                .text(row.currency())
                .number(row.marketValue())
                .number(row.turnover())
                .number(row.yield())
                .number(row.yieldToWorst())
                .number(row.modifiedDuration())
                .number(row.convexity())
                .number(row.coupon())
                .number(row.price())
                .number(row.maturity())
                .text(row.rating())
                .number(row.averageLife())
                .end();
    }

    @Override
    public void close() {
        background.close();
    }
}
