package dev.indexwright.table.file;

import dev.indexwright.text.Decimals;
import java.util.Arrays;
import java.util.OptionalInt;
import org.apache.parquet.format.SchemaElement;

/** The column of numbers of a file of quotes. */
final class ParquetFigures extends ParquetValues {

    private static final double UNSEEN = Double.NEGATIVE_INFINITY;

    private final QuoteShape.Figure cell;
    private final OptionalInt places;
    private final double ofNull;
    private double[] entries = {};
    private double figure;

    ParquetFigures(SchemaElement schema, QuoteShape.Figure cell) {
        super(schema);
        this.cell = cell;
        this.places = texts.places();
        this.ofNull = cell.ofText().applyAsDouble("");
    }

    /** Of so many more rows. */
    void read(double[] figures, int count) {
        for (int row = 0; row < count; row++) {
            figures[row] = advance() ? figure : ofNull;
        }
    }

    @Override
    void expectEntries(int count) {
        entries = new double[count];
        Arrays.fill(entries, UNSEEN);
    }

    @Override
    public void addValueFromDictionary(int id) {
        figure = entries[id];
        if (figure == UNSEEN) {
            addEntry(id);
            entries[id] = figure;
        }
    }

    @Override
    public void addDouble(double value) {
        if (value > 0 && value < Double.POSITIVE_INFINITY) {
            figure = cell.ofNumber().applyAsDouble(value);
        } else {
            super.addDouble(value);
        }
    }

    @Override
    public void addLong(long value) {
        if (value > 0 && places.isPresent()) {
            figure = cell.ofNumber().applyAsDouble(Decimals.of(value, places.getAsInt()));
        } else {
            super.addLong(value);
        }
    }

    @Override
    void addText(String text) {
        figure = cell.ofText().applyAsDouble(text);
    }
}
