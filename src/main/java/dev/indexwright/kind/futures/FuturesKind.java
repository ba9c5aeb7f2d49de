package dev.indexwright.kind.futures;

import dev.indexwright.kind.DayFile;
import dev.indexwright.kind.Document;
import dev.indexwright.kind.Kind;
import dev.indexwright.kind.Sample;
import dev.indexwright.kind.futures.data.FuturesTables;
import dev.indexwright.kind.futures.steps.FuturesSteps;
import dev.indexwright.table.TableFormat;
import java.util.List;
import java.util.stream.Stream;

/** Indices that hold futures contracts and roll them. */
public final class FuturesKind implements Kind {
    @Override
    public String keyword() {
        return "futures";
    }

    @Override
    public List<String> keys() {
        return Stream.concat(Stream.of("indices", "rate"), FuturesReader.TERMS.stream())
                .toList();
    }

    @Override
    public List<FuturesFamily> read(Document document) {
        return FuturesReader.read(document).stream().toList();
    }

    @Override
    public List<TableFormat> tables() {
        return FuturesTables.FORMATS;
    }

    @Override
    public List<DayFile> dayFiles() {
        return List.of(DayFile.ALLOCATIONS);
    }

    @Override
    public List<Sample> samples() {
        return List.of(
                new Sample("futures", "VIX, oil, gold and note futures, with stocks and rates", FuturesSample::write));
    }

    @Override
    public List<Class<?>> steps() {
        return List.of(FuturesSteps.class);
    }
}
