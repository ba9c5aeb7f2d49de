package dev.indexwright.kind.strategy;

import dev.indexwright.formula.Scope;
import dev.indexwright.kind.DayFile;
import dev.indexwright.kind.Document;
import dev.indexwright.kind.Kind;
import dev.indexwright.kind.Sample;
import dev.indexwright.kind.strategy.steps.StrategySteps;
import dev.indexwright.market.MarketTables;
import dev.indexwright.table.TableFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Baskets of series or of other indices, whose weights are formulas. */
public final class StrategyKind implements Kind {
    @Override
    public String keyword() {
        return "strategy";
    }

    @Override
    public List<String> keys() {
        return Stream.concat(
                        Stream.of("indices", "components", "inputs", "tables", "measures"),
                        StrategyReader.TERMS.stream())
                .toList();
    }

    @Override
    public List<StrategyFamily> read(Document document) {
        return new StrategyReader(document).read().stream().toList();
    }

    @Override
    public List<TableFormat> tables() {
        return List.of(MarketTables.SERIES_FORMAT, WeightsTable.FORMAT);
    }

    @Override
    public Optional<Scope> scope() {
        return Optional.of(StrategyNames.scope(List.of()));
    }

    @Override
    public List<DayFile> dayFiles() {
        return List.of(DayFile.ALLOCATIONS);
    }

    @Override
    public List<Sample> samples() {
        return List.of(new Sample("strategy", "six asset classes and a rate", StrategySample::write));
    }

    @Override
    public List<Class<?>> steps() {
        return List.of(StrategySteps.class);
    }
}
