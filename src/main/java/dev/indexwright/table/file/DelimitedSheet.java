package dev.indexwright.table.file;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.source.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A text file, cut at one delimiter. */
public final class DelimitedSheet implements Sheet {

    private final TextFile file;
    private final char delimiter;
    private final boolean spacedQuotes;
    private Charset charset = StandardCharsets.UTF_8;
    private boolean fellBack;

    DelimitedSheet(TextFile file, char delimiter, boolean spacedQuotes) {
        this.file = file;
        this.delimiter = delimiter;
        this.spacedQuotes = spacedQuotes;
    }

    public char delimiter() {
        return delimiter;
    }

    /** Whether Windows-1252 had to be assumed. */
    public boolean fellBack() {
        return fellBack;
    }

    @Override
    public String format() {
        String separator = switch (delimiter) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            default -> "'" + delimiter + "'";
        };
        return (file.isGzipped() ? "gzipped " : "") + charset + " text, separated by " + separator;
    }

    @Override
    public boolean isRagged() {
        return false;
    }

    @Override
    public void scan(Predicate<Cells> visitor) {
        Rows rows = new Rows();
        try (TextDecoder text = file.text();
                CsvReader<Cells> csv = parser().build(rows, text)) {
            Iterator<Cells> records = csv.iterator();
            boolean more = true;
            while (more && records.hasNext()) {
                more = visitor.test(records.next());
            }
            fellBack |= text.fellBack();
            charset = text.fellBack() || !fellBack ? text.charset() : charset;
        } catch (IOException e) {
            throw file.file().fault(e);
        } catch (UncheckedIOException e) {
            throw file.file().fault(requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            throw InputException.behind(e).orElseGet(() -> rows.fault(e));
        }
    }

    private CsvReader.CsvReaderBuilder parser() {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .skipEmptyLines(false)
                .trimWhitespacesAroundQuotes(spacedQuotes)
                .allowUnclosedQuote(false)
                .maxBufferSize(2 * Limits.LINE_LENGTH)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }

    /** Whether a {@link QuoteScanner} can follow it. */
    boolean canBeReadAsBytes() {
        return (fellBack || charset.equals(StandardCharsets.UTF_8)) && !spacedQuotes && delimiter <= '~';
    }

    InputStream bytes() throws IOException {
        return file.bytes();
    }

    NamedFile file() {
        return file.file();
    }

    /** Of one line that a {@link QuoteScanner} has set aside. */
    public Cells cells(int line, String text) {
        List<String> texts = parser().ofSingleCsvRecord(text).getFields();
        return new Cells(line, texts.stream().map(Cells::tidy).toList());
    }

    private final class Rows extends AbstractBaseCsvCallbackHandler<Cells> {

        private List<String> texts = new ArrayList<>();
        private long length;

        @Override
        protected void handleBegin(long line) {
            texts = new ArrayList<>(texts.size());
            length = 0;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int size, boolean quoted) {
            length += size + 1;
            if (length > Limits.LINE_LENGTH) {
                throw tooLong();
            }
            if (index == Limits.COLUMNS) {
                Limits.checkColumns(index + 1, location());
            }
            texts.add(Cells.tidy(new String(buffer, offset, size)));
        }

        @Override
        protected Cells buildRecord() {
            return new Cells((int) getStartingLineNumber(), texts);
        }

        private Location location() {
            return file.file().line((int) getStartingLineNumber());
        }

        private InputException tooLong() {
            return new InputException(location(), Limits.LONG_ROW, "look for a quote that is never closed");
        }

        InputException fault(CsvParseException cause) {
            boolean full = Stream.<Throwable>iterate(cause, Objects::nonNull, Throwable::getCause)
                    .anyMatch(failure -> String.valueOf(failure.getMessage()).contains("buffer size"));
            return full
                    ? tooLong()
                    : new InputException(
                            location(),
                            "this row is not valid CSV",
                            "look for a quote that is never closed, or text after a closing quote");
        }
    }
}
