package dev.indexwright.report;

import dev.indexwright.output.CsvFile;
import dev.indexwright.run.Inspector;
import dev.indexwright.text.Numbers;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes an input table as it was understood. */
public final class CleanTable implements Inspector.CleanRows {

    private final Writer out;
    private List<Boolean> numeric = List.of();
    private @Nullable CsvFile csv;

    public CleanTable(Writer out) {
        this.out = out;
    }

    @Override
    public void numeric(List<Boolean> columns) {
        numeric = columns;
    }

    @Override
    public void accept(List<String> cells) {
        if (csv == null) {
            csv = new CsvFile(out, "the output", cells.toArray(String[]::new));
            return;
        }
        for (int i = 0; i < cells.size(); i++) {
            double number = numeric.get(i) ? Numbers.decimal(cells.get(i)) : Double.NaN;
            if (Double.isNaN(number)) {
                csv.text(cells.get(i));
            } else {
                csv.number(number);
            }
        }
        csv.end();
    }
}
