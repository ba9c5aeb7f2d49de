package dev.indexwright.table.file;

import dev.indexwright.problem.InputException;
import dev.indexwright.text.Names;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;

/** A Parquet file, streamed a page of each column at a time. The names of its columns count as line 1. */
final class ParquetFile implements TableFile, Sheet {
    private static final int TAIL = 8;

    private final NamedFile file;
    private final FileMetaData footer;
    private final List<String> names = new ArrayList<>();

    /** Those that hold one value in a row. A list or a structure has a name, and its cells are empty. */
    private final List<Plain> columns = new ArrayList<>();

    /** A column's place among the file's cells, and among a row group's chunks. */
    record Plain(SchemaElement schema, int cell, int chunk) {}

    ParquetFile(NamedFile file) throws IOException {
        this.file = file;
        try (FileChannel channel = FileChannel.open(file.path())) {
            ByteBuffer tail = ByteBuffer.wrap(ParquetPages.read(channel, channel.size() - TAIL, TAIL))
                    .order(ByteOrder.LITTLE_ENDIAN);
            int length = tail.getInt();
            if (!StandardCharsets.US_ASCII.decode(tail).toString().equals("PAR1")) {
                throw new IOException("its end is missing, or it is encrypted");
            }
            Limits.checkHeld(4L * length, "its description is");
            this.footer = Util.readFileMetaData(
                    new ByteArrayInputStream(ParquetPages.read(channel, channel.size() - TAIL - length, length)),
                    length);
            readSchema();
        } catch (IOException | RuntimeException e) {
            throw unreadable(e);
        }
    }

    private void readSchema() {
        List<SchemaElement> schema = footer.getSchema();
        int chunk = 0;
        int inside = 0;
        for (SchemaElement element : schema.subList(1, schema.size())) {
            if (inside == 0) {
                if (element.isSetType() && element.getRepetition_type() != FieldRepetitionType.REPEATED) {
                    columns.add(new Plain(element, names.size(), chunk));
                }
                names.add(Cells.tidy(element.getName()));
                Limits.checkColumns(names.size(), file.line(1));
            }
            inside = Math.max(0, inside - 1) + element.getNum_children();
            chunk += element.isSetType() ? 1 : 0;
        }
    }

    InputException unreadable(Exception cause) {
        return InputException.behind(cause)
                .orElseGet(() -> new InputException(
                        file.line(0),
                        "cannot be read as Parquet",
                        Stream.<Throwable>iterate(cause, Objects::nonNull, Throwable::getCause)
                                .filter(IOException.class::isInstance)
                                .findFirst()
                                .map(fault -> Names.abridge(String.valueOf(fault.getMessage())))
                                .orElse("it is damaged")));
    }

    @Override
    public List<Sheet> sheets() {
        return List.of(this);
    }

    @Override
    public String format() {
        return "Parquet";
    }

    @Override
    public boolean holdsOnlyRecords() {
        return true;
    }

    @Override
    public void scan(Predicate<Cells> visitor) {
        BitSet typed = new BitSet();
        columns.forEach(column -> typed.set(column.cell(), ParquetTexts.isNumber(column.schema())));
        try (FileChannel channel = FileChannel.open(file.path())) {
            boolean more = visitor.test(new Cells(1, names));
            int line = 1;
            for (RowGroup group : footer.getRow_groups()) {
                List<ParquetColumn> readers = more && group.getNum_rows() > 0 ? open(group, channel) : List.of();
                for (long row = 0; more && !readers.isEmpty() && row < group.getNum_rows(); row++) {
                    more = visitor.test(new Cells(++line, row(readers, line), typed));
                }
            }
        } catch (IOException e) {
            throw file.fault(e);
        }
    }

    @Override
    public boolean storesNumbers(int cell) {
        return column(cell)
                .filter(column -> ParquetTexts.isNumber(column.schema()))
                .isPresent();
    }

    /** Empty for a list or a structure. */
    Optional<Plain> column(int cell) {
        return columns.stream().filter(column -> column.cell() == cell).findFirst();
    }

    List<RowGroup> groups() {
        return footer.getRow_groups();
    }

    NamedFile file() {
        return file;
    }

    /** Moves a column's reader to a row group. The count is of the bytes that all the group's readers hold. */
    void open(ParquetValues reader, Plain column, RowGroup group, FileChannel channel, AtomicLong held) {
        reader.open(
                new ParquetPages(channel, group.getColumns().get(column.chunk()).getMeta_data(), held),
                footer.getCreated_by());
    }

    private List<ParquetColumn> open(RowGroup group, FileChannel channel) {
        try {
            AtomicLong held = new AtomicLong();
            List<ParquetColumn> readers = new ArrayList<>();
            for (Plain column : columns) {
                ParquetColumn reader = new ParquetColumn(column.schema());
                open(reader, column, group, channel, held);
                readers.add(reader);
            }
            return readers;
        } catch (RuntimeException e) {
            throw unreadable(e);
        }
    }

    private List<String> row(List<ParquetColumn> readers, int line) {
        String[] texts = new String[names.size()];
        Arrays.fill(texts, "");
        long length = 0;
        try {
            for (int column = 0; column < readers.size(); column++) {
                String text = readers.get(column).next();
                texts[columns.get(column).cell()] = text;
                length += text.length();
            }
        } catch (RuntimeException e) {
            throw unreadable(e);
        }
        if (length > Limits.LINE_LENGTH) {
            Limits.checkLength(length, file.line(line));
        }
        return Arrays.asList(texts);
    }
}
