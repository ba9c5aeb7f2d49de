package dev.indexwright.table.file;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.io.api.Binary;

/** One column whose values recur, as what each means. A value is turned into text only when it is first seen. */
final class ParquetMeanings extends ParquetValues {

    private static final int UNSEEN = Integer.MAX_VALUE;
    private static final int LONGEST = 256;

    private final ToIntFunction<String> meaningOf;
    private final int ofNull;
    private final ByteBuffer scratch = ByteBuffer.allocate(LONGEST + ByteWords.PADDING);
    private ByteTexts ofBytes;
    private ByteTexts ofLongs;
    private int[] entries = {};
    private int meaning;

    ParquetMeanings(SchemaElement schema, ToIntFunction<String> meaningOf) {
        super(schema);
        this.meaningOf = meaningOf;
        this.ofNull = meaningOf.applyAsInt("");
        forget();
    }

    private void forget() {
        ofBytes = new ByteTexts(raw -> meaningOf.applyAsInt(texts.ofBytes(raw.getBytes(StandardCharsets.ISO_8859_1))));
        ofLongs = new ByteTexts(raw -> meaningOf.applyAsInt(texts.ofLong(scratch.getLong(0))));
    }

    /** For a column whose values may turn out never to recur. */
    void forgetIfCrowded() {
        if (ofBytes.isCrowded() || ofLongs.isCrowded()) {
            forget();
        }
    }

    /** Of so many more rows. */
    void read(int[] meanings, int count) {
        for (int row = 0; row < count; row++) {
            meanings[row] = advance() ? meaning : ofNull;
        }
    }

    @Override
    void expectEntries(int count) {
        entries = new int[count];
        Arrays.fill(entries, UNSEEN);
    }

    @Override
    public void addValueFromDictionary(int id) {
        meaning = entries[id];
        if (meaning == UNSEEN) {
            addEntry(id);
            entries[id] = meaning;
        }
    }

    @Override
    public void addBinary(Binary value) {
        if (value.length() > LONGEST) {
            meaning = QuoteShape.ODD;
            return;
        }
        value.toByteBuffer().get(scratch.array(), 0, value.length());
        meaning = ofBytes.number(scratch.array(), 0, value.length());
    }

    @Override
    public void addLong(long value) {
        scratch.putLong(0, value);
        meaning = ofLongs.number(scratch.array(), 0, Long.BYTES);
    }

    @Override
    void addText(String text) {
        meaning = meaningOf.applyAsInt(text);
    }
}
