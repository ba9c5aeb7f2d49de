package dev.indexwright.data.table;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;

/**
 * One table, in one file or several. It is streamed, so its size does not matter.
 *
 * @param path the file, or the folder of files
 */
public record Table(String name, Path path, List<Path> files, ReadProgress progress) {

    private static final int BUFFER = 1 << 16;
    private static final int ROWS_PER_REPORT = 1 << 15;

    public Location location() {
        return Location.of(path.toString());
    }

    /**
     * Reads every row. For each file, {@code open} is given the header and returns what to do with a row. Either may
     * throw: a faulty header costs that file, and a faulty row costs that row.
     */
    public void read(Problems problems, Function<Header, Consumer<Row>> open) {
        long total = files.stream().mapToLong(file -> file.toFile().length()).sum();
        long before = 0;
        for (Path file : files) {
            long start = before;
            problems.check(() ->
                    read(file, problems, open, bytes -> progress.reached("Reading " + name, start + bytes, total)));
            before += file.toFile().length();
        }
    }

    private void read(Path file, Problems problems, Function<Header, Consumer<Row>> open, LongConsumer bytesRead) {
        Row row = null;
        try (FileChannel channel = FileChannel.open(file);
                CsvReader<CsvRecord> csv = reader(file, Channels.newInputStream(channel))) {
            Iterator<CsvRecord> records = csv.iterator();
            if (!records.hasNext()) {
                throw new InputException(
                        Location.of(file.toString()), "the file is empty", "it needs at least a header row");
            }
            CsvRecord first = records.next();
            Header header = new Header(
                    name, Location.of(file.toString(), (int) first.getStartingLineNumber()), first.getFields());
            Consumer<Row> reader = open.apply(header);
            row = new Row(header, first);
            for (long count = 1; records.hasNext(); count++) {
                if (count % ROWS_PER_REPORT == 0) {
                    bytesRead.accept(channel.position());
                }
                try {
                    if (row.moveTo(records.next())) {
                        reader.accept(row);
                    }
                } catch (InputException e) {
                    e.problems().forEach(problems::add);
                }
            }
        } catch (IOException e) {
            throw FileFaults.reading(file, e);
        } catch (UncheckedIOException e) {
            throw FileFaults.reading(file, requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            Location after = row == null ? Location.of(file.toString()) : row.location();
            throw new InputException(after, "the next row is not valid CSV", "look for a quote that is never closed");
        }
    }

    private static CsvReader<CsvRecord> reader(Path file, InputStream bytes) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (!name.matches(".*\\.(csv|tsv)(\\.gz)?")) {
            throw new InputException(
                    Location.of(file.toString()), "this kind of file cannot be read", "save it as CSV");
        }

        InputStream plain = name.endsWith(".gz") ? new GZIPInputStream(bytes, BUFFER) : bytes;
        return CsvReader.builder()
                .fieldSeparator(name.matches(".*\\.tsv(\\.gz)?") ? '\t' : ',')
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(new InputStreamReader(plain, StandardCharsets.UTF_8.newDecoder()));
    }
}
