package dev.indexwright.kind.correlation;

import dev.indexwright.kind.DayFile;
import dev.indexwright.kind.Document;
import dev.indexwright.kind.Kind;
import dev.indexwright.kind.Sample;
import dev.indexwright.kind.correlation.steps.CorrelationSteps;
import dev.indexwright.result.PairDay;
import dev.indexwright.table.TableFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Studies of the historical and implied correlations of pairs of series. */
public final class CorrelationKind implements Kind {
    @Override
    public String keyword() {
        return "correlation";
    }

    @Override
    public List<String> keys() {
        return List.of(
                "series",
                "pairs",
                "context",
                "method",
                "returns",
                "window",
                "lag",
                "subtract_mean",
                "max_missing_days",
                "implied_term_days",
                "split_jump",
                "summary_periods");
    }

    @Override
    public List<CorrelationFamily> read(Document document) {
        return CorrelationReader.read(document.editions(), document.problems(), document.filesRead()).stream()
                .toList();
    }

    @Override
    public List<TableFormat> tables() {
        return CorrelationTables.FORMATS;
    }

    /** The historical correlations are among a ledger's levels, so this file adds the implied ones. */
    @Override
    public List<DayFile> dayFiles() {
        return List.of(new DayFile(
                "correlations",
                CorrelationFiles.COLUMNS,
                "implied",
                result -> result.correlations().stream()
                        .flatMap(study -> study.days().stream())
                        .collect(Collectors.groupingBy(
                                PairDay::date,
                                Collectors.collectingAndThen(
                                        Collectors.toList(), pairs -> csv -> CorrelationFiles.days(pairs, csv))))));
    }

    @Override
    public List<Sample> samples() {
        return List.of(new Sample("correlation", "seven stocks, with implied quotes", CorrelationSample::write));
    }

    @Override
    public List<Class<?>> steps() {
        return List.of(CorrelationSteps.class);
    }
}
