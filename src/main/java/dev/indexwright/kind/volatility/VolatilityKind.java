package dev.indexwright.kind.volatility;

import dev.indexwright.kind.Document;
import dev.indexwright.kind.Kind;
import dev.indexwright.kind.Sample;
import dev.indexwright.kind.volatility.steps.OptionSteps;
import dev.indexwright.table.TableFormat;
import java.util.List;

/** Indices of the volatility that option prices imply. */
public final class VolatilityKind implements Kind {
    @Override
    public String keyword() {
        return "implied-volatility";
    }

    @Override
    public List<String> keys() {
        return List.of(
                "indices",
                "formula",
                "roll_days",
                "delta_cut_off",
                "zero_bids_in_a_row",
                "bad_quotes",
                "underlyings",
                "context");
    }

    @Override
    public List<VolatilityFamily> read(Document document) {
        return new VolatilityReader(document.problems())
                .read(document.editions(), document.filesRead()).stream().toList();
    }

    @Override
    public List<TableFormat> tables() {
        return OptionTables.FORMATS;
    }

    @Override
    public List<Sample> samples() {
        return List.of(
                new Sample(
                        "implied-volatility",
                        "credit index options",
                        (spec, out) -> OptionSample.write(OptionSample.CREDIT, spec, out)),
                new Sample(
                        "equity-options",
                        "stock index options",
                        (spec, out) -> OptionSample.write(OptionSample.EQUITY, spec, out)));
    }

    @Override
    public List<Class<?>> steps() {
        return List.of(OptionSteps.class);
    }
}
