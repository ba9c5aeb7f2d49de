package dev.indexwright.table.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import dev.indexwright.yaml.Scalar;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesEditorTest {
    private static List<Source> read(SourcesEditor editor) {
        return SourcesReader.read(
                new SourceText("data.yaml", Path.of("data.yaml"), editor.text()),
                List.of("bonds", "fx", "series"),
                new Problems());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Amt: USD",
                "a # b",
                "it's \"so\"",
                "{x}",
                "*star",
                "!bang",
                "null",
                "<<",
                "- 1",
                "two\nlines",
                "100",
                "%"
            })
    void aTitleStaysText(String title) {
        SourcesEditor editor = new SourcesEditor("");
        editor.add("bonds", title, title);
        editor.set("bonds", 0, "columns", "par", title);

        assertThat(read(editor))
                .singleElement()
                .satisfies(source -> assertThat(List.of(
                                source.file().orElseThrow(),
                                source.format().sheet().orElseThrow(),
                                source.columns().from().get("par").get(0)))
                        .extracting(Scalar::text)
                        .containsOnly(title));
    }

    @Test
    void entriesAreCountedAsTheyAreRead() {
        SourcesEditor editor = new SourcesEditor("fx:\n  EUR: eur.csv\n  GBP: [{file: a.csv}, {file: b.csv}]\n");
        editor.set("fx", 0, "invert", "", "rate");
        editor.remove("fx", 1);
        editor.add("fx", "all.csv", "");

        assertThat(read(editor))
                .extracting(source ->
                        source.key() + " " + source.file().orElseThrow().text() + " "
                                + source.columns().inverted())
                .containsExactly("EUR eur.csv [rate]", "GBP b.csv []", " all.csv []");
    }

    @Test
    void takingOutTheLastSettingLeavesNoEmptyEntry() {
        SourcesEditor editor = new SourcesEditor("# Only a note.\n");
        editor.set("bonds", SourcesEditor.NO_ENTRY, "scale", "par", "1000");
        editor.set("bonds", 0, "scale", "par", "");

        assertThat(editor.text()).isEqualTo("# Only a note.\n");
    }
}
