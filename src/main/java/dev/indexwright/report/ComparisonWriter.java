package dev.indexwright.report;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Origin;
import dev.indexwright.kind.Provenance;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.output.Page;
import dev.indexwright.result.Comparison;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.WeightChange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes a comparison's files. */
public final class ComparisonWriter implements AutoCloseable {

    private static final int BATCH = 4096;

    private final BackgroundWriter background = new BackgroundWriter();
    private List<WeightChange> batch = new ArrayList<>();

    private final OutputFolder out;
    private final CsvFile weights;
    private final Map<String, List<WeightChange>> latestWeights = new HashMap<>();

    public ComparisonWriter(OutputFolder out) {
        this.out = out;
        this.weights = csv("weights.csv", "rebalance_date,index,id,weight_before,weight_after");
    }

    private CsvFile csv(String name, String columns) {
        return out.csv(name, columns.split(",", -1));
    }

    public void weight(WeightChange change) {
        batch.add(change);
        if (batch.size() == BATCH) {
            writeBatch();
        }
    }

    private void writeBatch() {
        List<WeightChange> full = batch;
        batch = new ArrayList<>();
        background.submit(() -> full.forEach(this::write));
    }

    private void write(WeightChange change) {
        weights.date(change.rebalanceDate())
                .text(change.index())
                .text(change.id())
                .number(change.before())
                .number(change.after())
                .end();
        List<WeightChange> latest = latestWeights.computeIfAbsent(change.index(), index -> new ArrayList<>());
        if (!latest.isEmpty() && !latest.get(0).rebalanceDate().equals(change.rebalanceDate())) {
            latest.clear();
        }
        latest.add(change);
    }

    public void finish(Comparison comparison, Definition before, Provenance after) {
        writeBatch();
        background.await();
        CsvFile rules = csv("rules.csv", "where,setting,before,after");
        comparison
                .rules()
                .forEach(rule -> rules.text(rule.where())
                        .text(rule.setting())
                        .text(rule.before())
                        .text(rule.after())
                        .end());
        CsvFile moves = csv("membership.csv", "rebalance_date,index,id,change,rule,detail,weight");
        comparison
                .moves()
                .forEach(move -> moves.date(move.rebalanceDate())
                        .text(move.index())
                        .text(move.id())
                        .text(move.enters() ? "enters" : "leaves")
                        .text(move.rule())
                        .text(move.detail())
                        .number(move.weight())
                        .end());
        CsvFile turnover = csv(
                "turnover.csv",
                "rebalance_date,index,count_before,count_after,turnover_before,turnover_after,weight_moved");
        comparison
                .rebalancings()
                .forEach(row -> turnover.date(row.after().rebalanceDate())
                        .text(row.after().index())
                        .number(row.before().count())
                        .number(row.after().count())
                        .number(row.before().turnover())
                        .number(row.after().turnover())
                        .number(row.weightMoved())
                        .end());
        writeSeries(comparison.performance());
        Origin origin = Origin.of(after, comparison.after().stopped(), comparison.notices());
        out.write(
                "report.html",
                Page.render(
                        "comparison.jte",
                        new ComparisonReport(before, after.methodology(), comparison, latestWeights, origin)));
        out.commit();
    }

    private void writeSeries(List<Comparison.Performance> all) {
        CsvFile returns = csv(
                "returns.csv",
                "index,ticker,currency,return_type,from,to,return_before,return_after,tracking_difference,tracking_error,mean_difference");
        CsvFile levels = csv("series.csv", "date,index,ticker,currency,return_type,level_before,level_after");
        for (Comparison.Performance pair : all) {
            LevelSeries series = pair.after();
            UnaryOperator<CsvFile> named = csv -> csv.text(series.index())
                    .text(series.ticker())
                    .text(series.currency())
                    .keyword(series.returnType());
            named.apply(returns)
                    .date(series.levels().firstKey())
                    .date(series.levels().lastKey())
                    .number(pair.returnBefore())
                    .number(pair.returnAfter())
                    .number(pair.trackingDifference())
                    .number(pair.trackingError())
                    .number(pair.meanDifference())
                    .end();
            series.levels()
                    .forEach((day, level) -> named.apply(levels.date(day))
                            .number(pair.before().on(day))
                            .number(level)
                            .end());
        }
    }

    @Override
    public void close() {
        background.close();
    }
}
