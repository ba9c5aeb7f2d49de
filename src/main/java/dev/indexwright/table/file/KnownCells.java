package dev.indexwright.table.file;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** What the cells of a file of quotes have been found to mean. Each thread that reads blocks has its own. */
final class KnownCells {

    private @Nullable QuoteShape lastShape;
    private UnknownIds unknownIds = new UnknownIds();
    private ByteTexts ids = new ByteTexts(text -> QuoteShape.ODD);
    private ByteTexts dates = ids;
    private ByteTexts[] tests = {};

    /** Before each block. The ids are remembered from one file to the next, for a folder of daily files has the same in each. */
    void prepare(QuoteShape shape) {
        if (lastShape == null || !lastShape.id().meaning().equals(shape.id().meaning())) {
            unknownIds = new UnknownIds();
            ids = remembering(unknownIds.numbering(shape.id().meaning()));
        }
        if (!shape.equals(lastShape)) {
            dates = remembering(shape.date().meaning());
            tests = new ByteTexts[shape.tests().size()];
        }
        lastShape = shape;
        for (int test = 0; test < tests.length; test++) {
            if (tests[test] == null || tests[test].isCrowded()) {
                tests[test] = remembering(shape.tests().get(test).meaning());
            }
        }
    }

    private static ByteTexts remembering(ToIntFunction<String> meaning) {
        return new ByteTexts(raw -> decoded(raw).map(meaning::applyAsInt).orElse(QuoteShape.ODD));
    }

    /** Empty for a cell whose quotes or encoding need the general reader. */
    static Optional<String> decoded(String raw) {
        String text = new String(raw.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return text.contains("\uFFFD") || text.contains("\"\"") ? Optional.empty() : Optional.of(Cells.tidy(text));
    }

    ByteTexts ids() {
        return ids;
    }

    ByteTexts dates() {
        return dates;
    }

    ByteTexts test(int number) {
        return tests[number];
    }

    String unknownId(int key) {
        return unknownIds.text(key);
    }
}
