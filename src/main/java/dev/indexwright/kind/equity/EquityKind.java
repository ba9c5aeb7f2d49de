package dev.indexwright.kind.equity;

import dev.indexwright.formula.Scope;
import dev.indexwright.kind.DayFile;
import dev.indexwright.kind.Document;
import dev.indexwright.kind.Kind;
import dev.indexwright.kind.Sample;
import dev.indexwright.kind.equity.data.EquityData;
import dev.indexwright.kind.equity.data.EquityTables;
import dev.indexwright.kind.equity.report.EquityFiles;
import dev.indexwright.kind.equity.sample.StockSample;
import dev.indexwright.kind.equity.steps.StockSteps;
import dev.indexwright.methodology.read.EditionReader;
import dev.indexwright.table.TableFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Families of equity indices. */
public final class EquityKind implements Kind {
    @Override
    public String keyword() {
        return "equity";
    }

    @Override
    public List<String> keys() {
        return Stream.concat(EditionReader.KEYS.stream(), EquityFamilyReader.KEYS.stream())
                .toList();
    }

    @Override
    public List<EquityFamily> read(Document document) {
        return new EquityFamilyReader(document).read().stream().toList();
    }

    @Override
    public List<TableFormat> tables() {
        return EquityTables.formats(EquityData.Conventions.USUAL);
    }

    @Override
    public Optional<Scope> scope() {
        return Optional.of(EquityNames.STANDARD);
    }

    @Override
    public List<DayFile> dayFiles() {
        return EquityFiles.DAY_FILES;
    }

    @Override
    public List<Sample> samples() {
        return List.of(new Sample(
                "equity",
                "stocks, with share counts and corporate actions",
                (spec, out) -> new StockSample(spec).write(out)));
    }

    @Override
    public List<Class<?>> steps() {
        return List.of(StockSteps.class);
    }
}
