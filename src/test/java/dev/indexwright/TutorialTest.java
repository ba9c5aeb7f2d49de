package dev.indexwright;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.testing.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows a tutorial in a real shell: runs each command, makes each edit, and finds each output that it shows. */
class TutorialTest {

    private static final String PROGRAM = """
            indexwright() {
              "$JAVA" -XX:TieredStopAtLevel=1 -cp "$CODE" dev.indexwright.cli.Main "$@" 2>&1 || echo "exit $?"
            }
            """;

    @TempDir
    Path scratch;

    private Path directory;
    private String output = "";

    @Test
    void theBondTutorialWorksAsWritten() throws IOException, InterruptedException {
        assertThat(failuresIn("docs/tutorial.md")).containsExactly("exit 1");
        assertThat(directory.resolve("rule-book/index.html")).content().contains("After the close of 2024-03-28");
    }

    @Test
    void theBasketOfDownloadedClosesWorksAsWritten() throws IOException, InterruptedException {
        assertThat(failuresIn("docs/basket.md")).isEmpty();
        assertThat(directory.resolve("out/report.html")).content().contains("Largest holdings", "AAA");
    }

    private List<String> failuresIn(String page) throws IOException, InterruptedException {
        directory = Files.createDirectory(scratch.resolve("with a space"));
        Matcher block = Pattern.compile("```(\\w+)\n(.*?)```", Pattern.DOTALL).matcher(Files.readString(Path.of(page)));
        StringBuilder transcript = new StringBuilder();
        while (block.find()) {
            switch (block.group(1)) {
                case "sh" -> transcript.append(run(block.group(2)));
                case "diff" -> edit(block.group(2).lines().toList());
                default ->
                    assertThat(output)
                            .containsSubsequence(
                                    block.group(2).lines().map(String::strip).toList());
            }
        }

        return transcript
                .toString()
                .lines()
                .filter(line -> line.startsWith("exit "))
                .toList();
    }

    private String run(String commands) throws IOException, InterruptedException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", PROGRAM + commands + "pwd").directory(directory.toFile());
        shell.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        shell.environment().put("CODE", System.getProperty("java.class.path"));
        Process process = shell.start();
        output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        directory = Path.of(output.lines().reduce((earlier, later) -> later).orElseThrow());
        return output;
    }

    private void edit(List<String> diff) {
        Function<String, String> side = sign -> diff.stream()
                .skip(1)
                .filter(line -> line.startsWith(sign))
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
        String file = diff.get(0).substring("--- ".length());
        if (diff.get(0).startsWith("+++")) {
            new Workspace(directory).write(file, side.apply("+"));
        } else {
            new Workspace(directory).replace(file, side.apply("-"), side.apply("+"));
        }
    }
}
