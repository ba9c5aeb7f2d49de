package dev.indexwright.report;

import dev.indexwright.kind.Origin;
import dev.indexwright.kind.Provenance;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.output.Page;
import dev.indexwright.result.Reconciliation;
import java.util.List;

/** Writes a reconciliation's files. Every file is always written, so that none is left from an earlier run. */
public final class ReconciliationWriter {

    private static final String EFFECTS = "membership_bp,weight_bp,price_bp,income_bp,currency_bp";

    private final OutputFolder out;

    public ReconciliationWriter(OutputFolder out) {
        this.out = out;
    }

    private CsvFile csv(String name, String columns) {
        return out.csv(name, columns.split(",", -1));
    }

    public void write(Reconciliation result, Provenance provenance) {
        CsvFile gaps = csv(
                "gaps.csv",
                "date,ticker,official_name,previous_date,our_level,official_level,our_return,official_return,gap_bp,tolerance_bp");
        CsvFile breaks = csv("breaks.csv", "date,ticker,gap_bp,reversed_on,reverses,cause,id");
        CsvFile causes = csv("causes.csv", "ticker,rank,cause,id,from,to,share,confidence,evidence");
        for (Reconciliation.Series series : result.series()) {
            series.days()
                    .forEach(day -> gaps.date(day.date())
                            .text(series.ticker())
                            .text(series.official())
                            .date(day.previous())
                            .number(day.ours())
                            .number(day.official())
                            .number(day.ourReturn())
                            .number(day.officialReturn())
                            .number(day.gap())
                            .number(day.tolerance())
                            .end());
            series.breaks()
                    .forEach(day -> breaks.date(day.date())
                            .text(series.ticker())
                            .number(day.gap())
                            .date(day.reversedOn())
                            .date(day.reverses())
                            .keyword(day.cause())
                            .text(day.id())
                            .end());
            for (int rank = 1; rank <= series.causes().size(); rank++) {
                Reconciliation.Cause cause = series.causes().get(rank - 1);
                causes.text(series.ticker())
                        .number(rank)
                        .keyword(cause.type())
                        .text(cause.id())
                        .date(cause.from())
                        .date(cause.to())
                        .number(cause.share())
                        .number(cause.confidence())
                        .text(cause.evidence())
                        .end();
            }
        }
        writeSplits(result.series());
        writeTrials(result);
        out.write(
                "report.html",
                Page.render(
                        "reconciliation.jte",
                        new ReconciliationReport(
                                provenance.methodology(), result, Origin.of(provenance, List.of(), result.notices()))));
        out.commit();
    }

    private void writeTrials(Reconciliation result) {
        CsvFile trials = csv("trials.csv", "assumption,change,closes,breaks,fault");
        result.trials()
                .forEach(trial -> trials.text(trial.assumption())
                        .text(trial.change())
                        .number(trial.closes())
                        .number(trial.fault().isEmpty() ? trial.breaks() : Double.NaN)
                        .text(trial.fault())
                        .end());
    }

    private void writeSplits(List<Reconciliation.Series> all) {
        CsvFile days = csv("split.csv", "date,ticker,gap_bp," + EFFECTS + ",other_bp");
        CsvFile names = csv("securities.csv", "ticker,id," + EFFECTS);
        CsvFile sides = csv("membership.csv", "rebalance_date,ticker,id,held_by,weight,rule,detail");
        all.forEach(series -> series.split().ifPresent(split -> {
            split.days()
                    .forEach(day -> effects(
                                    days.date(day.date())
                                            .text(series.ticker())
                                            .number(day.effects().sum()),
                                    day.effects())
                            .number(day.effects().other())
                            .end());
            split.names()
                    .forEach(name -> effects(names.text(series.ticker()).text(name.id()), name.effects())
                            .end());
            split.oneSided()
                    .forEach(name -> sides.date(name.rebalanceDate())
                            .text(series.ticker())
                            .text(name.id())
                            .text(name.ours() ? "ours" : "official")
                            .number(name.weight())
                            .text(name.rule())
                            .text(name.detail())
                            .end());
        }));
    }

    private static CsvFile effects(CsvFile csv, Reconciliation.Effects effects) {
        return csv.number(effects.membership())
                .number(effects.weight())
                .number(effects.price())
                .number(effects.income())
                .number(effects.currency());
    }
}
