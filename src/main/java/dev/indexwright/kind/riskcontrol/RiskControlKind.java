package dev.indexwright.kind.riskcontrol;

import dev.indexwright.kind.Document;
import dev.indexwright.kind.Kind;
import dev.indexwright.kind.Sample;
import dev.indexwright.kind.riskcontrol.steps.RiskControlSteps;
import dev.indexwright.market.MarketTables;
import dev.indexwright.table.TableFormat;
import java.util.List;
import java.util.stream.Stream;

/** Baskets of series, weighted by inverse volatility and levered to a target. */
public final class RiskControlKind implements Kind {
    @Override
    public String keyword() {
        return "risk-control";
    }

    @Override
    public List<String> keys() {
        return Stream.concat(
                        Stream.of("indices", "components", "rate", "rate_basis", "unpublished"),
                        RiskControlReader.SETTINGS.stream())
                .toList();
    }

    @Override
    public List<RiskControlFamily> read(Document document) {
        return new RiskControlReader(document.problems(), document.series())
                .read(document.editions(), document.filesRead()).stream().toList();
    }

    @Override
    public List<TableFormat> tables() {
        return List.of(MarketTables.SERIES_FORMAT);
    }

    @Override
    public List<Sample> samples() {
        return List.of(new Sample("risk-control", "three asset classes and a rate", SeriesSample::write));
    }

    @Override
    public List<Class<?>> steps() {
        return List.of(RiskControlSteps.class);
    }
}
