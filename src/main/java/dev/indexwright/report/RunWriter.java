package dev.indexwright.report;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.kind.Manifest;
import dev.indexwright.kind.Origin;
import dev.indexwright.kind.Provenance;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.Json;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Decision;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Writes a run's or a pro-forma's files. Rows that could be too many to keep are written as they come. */
public final class RunWriter implements RunListener, AutoCloseable {

    public static final String WARNING_COLUMNS = "date,index,id,type,detail";
    public static final String DECISION_COLUMNS = "rebalance_date,index,id,outcome,rule,detail";

    private final OutputFolder out;
    private final BackgroundWriter background = new BackgroundWriter();
    private final Optional<ConstituentsFile> constituents;
    private final Optional<CsvFile> changes;
    private final Optional<CsvFile> warnings;

    public RunWriter(OutputFolder out, Definition methodology) {
        this.out = out;
        this.constituents = methodology.family() instanceof HoldingFamily family
                ? open(OutputFile.CONSTITUENTS, ConstituentsFile.columns(family.assetClass(), family.measureNames()))
                        .map(csv -> new ConstituentsFile(csv, family.assetClass(), family.measureNames()))
                : Optional.empty();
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
        Definition methodology = provenance.methodology();
        methodology
                .outputs()
                .forEach(output -> open(output.file(), output.columns())
                        .ifPresent(csv -> output.rows().accept(result, csv)));
        if (out.wants(OutputFile.MANIFEST) || out.wants(OutputFile.REPORT)) {
            Origin origin = Origin.of(provenance, result.stopped(), result.notices());
            write(OutputFile.MANIFEST, () -> Json.pretty(origin.manifest()));
            write(OutputFile.REPORT, () -> methodology.family().report(methodology, result, origin));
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

    public static void write(List<Decision> decisions, CsvFile csv) {
        decisions.forEach(row -> csv.date(row.rebalanceDate())
                .text(row.index())
                .text(row.id())
                .keyword(row.outcome())
                .text(row.rule())
                .text(row.detail())
                .end());
    }

    @Override
    public void close() {
        background.close();
    }
}
