package dev.indexwright;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.result.Composition;
import dev.indexwright.testing.Cli;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual shows. */
class DocumentationTest {

    @TempDir
    Path folder;

    private static List<String> blocks(String page, String language) {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Workspace.read(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    static Stream<String> wholeMethodologies() {
        return blocks("docs/methodology.md", "yaml").stream().filter(block -> block.startsWith("format: 1"));
    }

    @ParameterizedTest
    @MethodSource("wholeMethodologies")
    void eachWholeMethodologyRunsOnAnExample(String yaml) {
        Workspace workspace = new Workspace(folder).write("m.yaml", yaml);
        Path example = Path.of("examples", yaml.contains("africa") ? "africa-sovereign" : "national-amt-free-muni");

        List<Composition> indices =
                Indexwright.run(workspace.methodology(), RunRequest.on(example)).compositions();

        assertThat(indices)
                .hasSameSizeAs(workspace.methodology().indices())
                .noneMatch(index -> index.constituents().isEmpty());
    }

    @Test
    void theReadmesCommandsSucceed() {
        List<String> commands = blocks("README.md", "sh").stream()
                .flatMap(String::lines)
                .filter(line -> line.startsWith("./indexwright "))
                .toList();

        assertThat(commands)
                .isNotEmpty()
                .allSatisfy(command -> Cli.run(Arrays.stream(command.split(" ", -1))
                                .skip(1)
                                .map(word -> word.equals("out") ? folder : word)
                                .toArray())
                        .succeeded());
    }
}
