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

/** One column of one row group, as text. */
final class ParquetColumn extends PrimitiveConverter {
    private final ParquetTexts texts;
    private final ColumnReader reader;
    private final int filledLevel;
    private final PrimitiveType.PrimitiveTypeName type;
    private @Nullable Dictionary dictionary;

    /** The text of each entry of the dictionary, once it has been used. */
    private @Nullable String[] entries = {};

    private String text = "";

    ParquetColumn(SchemaElement schema, PageReader pages, @Nullable String writer) {
        this.texts = new ParquetTexts(schema);
        this.type = PrimitiveType.PrimitiveTypeName.valueOf(
                schema.getType().name().equals("BYTE_ARRAY")
                        ? "BINARY"
                        : schema.getType().name());
        this.filledLevel = schema.getRepetition_type() == FieldRepetitionType.OPTIONAL ? 1 : 0;
        PrimitiveType primitive =
                new PrimitiveType(PrimitiveType.Repetition.OPTIONAL, type, schema.getType_length(), schema.getName());
        this.reader = new ColumnReaderImpl(
                new ColumnDescriptor(new String[] {schema.getName()}, primitive, 0, filledLevel),
                pages,
                this,
                version(writer));
    }

    /** The library works round the faults of some old writers. */
    private static VersionParser.@Nullable ParsedVersion version(@Nullable String writer) {
        try {
            return writer == null ? null : VersionParser.parse(writer);
        } catch (VersionParser.VersionParseException | RuntimeException e) {
            return null;
        }
    }

    /** The next row's. Empty for a null. */
    String next() {
        text = "";
        if (reader.getCurrentDefinitionLevel() == filledLevel) {
            reader.writeCurrentValueToConverter();
        }
        reader.consume();
        return text;
    }

    @Override
    public boolean hasDictionarySupport() {
        return true;
    }

    @Override
    public void setDictionary(Dictionary values) {
        dictionary = values;
        entries = new String[values.getMaxId() + 1];
    }

    @Override
    public void addValueFromDictionary(int id) {
        String known = entries[id];
        if (known == null) {
            Dictionary values = requireNonNull(dictionary);
            known = switch (type) {
                case INT32 -> texts.ofInt(values.decodeToInt(id));
                case INT64 -> texts.ofLong(values.decodeToLong(id));
                case FLOAT -> Cells.ofNumber(values.decodeToFloat(id));
                case DOUBLE -> Cells.ofNumber(values.decodeToDouble(id));
                case BOOLEAN -> String.valueOf(values.decodeToBoolean(id));
                default -> texts.ofBytes(values.decodeToBinary(id).getBytes());
            };
            entries[id] = known;
        }
        text = known;
    }

    @Override
    public void addBinary(Binary value) {
        text = texts.ofBytes(value.getBytes());
    }

    @Override
    public void addBoolean(boolean value) {
        text = String.valueOf(value);
    }

    @Override
    public void addDouble(double value) {
        text = Cells.ofNumber(value);
    }

    @Override
    public void addFloat(float value) {
        text = Cells.ofNumber(value);
    }

    @Override
    public void addInt(int value) {
        text = texts.ofInt(value);
    }

    @Override
    public void addLong(long value) {
        text = texts.ofLong(value);
    }
}
