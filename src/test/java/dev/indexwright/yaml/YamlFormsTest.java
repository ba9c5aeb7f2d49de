package dev.indexwright.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.indexwright.Methodology;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlFormsTest {

    @TempDir
    Path folder;

    @Test
    void theMergeKeyBringsInKeysThatTheMappingLacks() {
        Workspace workspace = Workspace.standard(folder)
                .replace(
                        "m.yaml",
                        "- {ticker: ALL, currency: USD, return: total}",
                        "- &total {ticker: ALL, currency: USD, return: total}\n      - {<<: *total, ticker: PRICE, return: price}");

        assertThat(workspace.result().series())
                .extracting(LevelSeries::ticker, LevelSeries::currency)
                .contains(tuple("ALL", "USD"), tuple("PRICE", "USD"));
    }

    @Test
    void aFileMayEndWithThreeDashesButNotWithASecondDocument() {
        Workspace workspace = Workspace.standard(folder).append("m.yaml", "---\n");
        assertThat(workspace.methodology().name()).isEqualTo("Test family");

        workspace.append("m.yaml", "name: Another\n").run().refused("m.yaml:17:1: a second YAML document starts here");
    }

    @ParameterizedTest
    @CsvSource({"!Small index, !Small index, for a tag", "&Co index, index, for an anchor"})
    void noWordIsLostInSilence(String written, String read, String warning) {
        Methodology methodology = Workspace.standard(folder)
                .replace("m.yaml", "Test family", written)
                .methodology();

        assertThat(methodology.name()).isEqualTo(read);
        assertThat(methodology.warnings()).singleElement().asString().contains("m.yaml:2:7", warning);
    }
}
