package dev.indexwright.table.file;

import static java.util.Objects.requireNonNull;

import org.apache.parquet.VersionParser;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** One column's values, a row group at a time. A subclass makes of each what it needs. */
abstract class ParquetValues extends PrimitiveConverter {

    final ParquetTexts texts;
    private final ColumnDescriptor column;
    private final int filledLevel;
    private final PrimitiveType.PrimitiveTypeName type;
    private @Nullable ColumnReader reader;
    private @Nullable Dictionary dictionary;

    ParquetValues(SchemaElement schema) {
        this.texts = new ParquetTexts(schema);
        this.type = PrimitiveType.PrimitiveTypeName.valueOf(
                schema.getType().name().equals("BYTE_ARRAY")
                        ? "BINARY"
                        : schema.getType().name());
        this.filledLevel = schema.getRepetition_type() == FieldRepetitionType.OPTIONAL ? 1 : 0;
        PrimitiveType primitive =
                new PrimitiveType(PrimitiveType.Repetition.OPTIONAL, type, schema.getType_length(), schema.getName());
        this.column = new ColumnDescriptor(new String[] {schema.getName()}, primitive, 0, filledLevel);
    }

    /** Moves to the start of a row group. */
    final void open(PageReader pages, @Nullable String writer) {
        reader = new ColumnReaderImpl(column, pages, this, version(writer));
    }

    /** The library works round the faults of some old writers. */
    private static VersionParser.@Nullable ParsedVersion version(@Nullable String writer) {
        try {
            return writer == null ? null : VersionParser.parse(writer);
        } catch (VersionParser.VersionParseException | RuntimeException e) {
            return null;
        }
    }

    /** Passes the next row's value to one of the {@code add} methods. False for a null. */
    final boolean advance() {
        ColumnReader values = requireNonNull(reader);
        boolean filled = values.getCurrentDefinitionLevel() == filledLevel;
        if (filled) {
            values.writeCurrentValueToConverter();
        }
        values.consume();
        return filled;
    }

    @Override
    public final boolean hasDictionarySupport() {
        return true;
    }

    @Override
    public final void setDictionary(Dictionary values) {
        dictionary = values;
        expectEntries(values.getMaxId() + 1);
    }

    /** A dictionary of that size takes the place of the last. */
    abstract void expectEntries(int count);

    /** Passes an entry of the dictionary to the {@code add} method of its type. */
    final void addEntry(int id) {
        Dictionary values = requireNonNull(dictionary);
        switch (type) {
            case INT32 -> addInt(values.decodeToInt(id));
            case INT64 -> addLong(values.decodeToLong(id));
            case FLOAT -> addFloat(values.decodeToFloat(id));
            case DOUBLE -> addDouble(values.decodeToDouble(id));
            case BOOLEAN -> addBoolean(values.decodeToBoolean(id));
            default -> addBinary(values.decodeToBinary(id));
        }
    }

    /** The value of a type that the subclass has no quicker way to take. */
    abstract void addText(String text);

    @Override
    public void addBinary(Binary value) {
        addText(texts.ofBytes(value.getBytes()));
    }

    @Override
    public void addBoolean(boolean value) {
        addText(String.valueOf(value));
    }

    @Override
    public void addDouble(double value) {
        addText(Cells.ofNumber(value));
    }

    @Override
    public void addFloat(float value) {
        addText(Cells.ofNumber(value));
    }

    @Override
    public void addInt(int value) {
        addLong(texts.widened(value));
    }

    @Override
    public void addLong(long value) {
        addText(texts.ofLong(value));
    }
}
