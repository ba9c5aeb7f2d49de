package dev.indexwright.table.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class ByteWordsTest {

    @Property(seed = "8", tries = 20_000)
    void aShortDecimalIsReadAsJavaReadsIt(
            @ForAll @CharRange(from = '0', to = '9') @Chars({'.', '/', ':', 'é'}) @StringLength(min = 2, max = 8)
                    String text) {
        byte[] bytes = (text + ",1.2345678").getBytes(StandardCharsets.ISO_8859_1);

        assertThat((Double) ByteWords.decimal(ByteWords.at(bytes, 0), text.length(), (byte) '.'))
                .isEqualTo((Double) (text.matches("\\d*\\.?\\d*") ? Double.parseDouble(text) : Double.NaN));
    }
}
