package dev.indexwright.acceptance.suite;

import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.source.SourceText;
import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Rule;
import io.cucumber.messages.types.RuleChild;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableCell;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what is valid Gherkin and yet would never run, for Gherkin takes any line that it does not know as a description. */
final class SkippedText {
    private static final Pattern HEADING = Pattern.compile("(?i)(scenario( outline| template)?|background)\\s*:.*");
    private static final Pattern STEP = Pattern.compile("(?i)(?:given|when|then|and|but|\\*)\\s+(.*)");
    private static final Pattern PLACEHOLDER = Pattern.compile("<([\\p{L}_][^<>\\n]*)>");

    private final SourceText file;
    private final List<String> lines;
    private final Problems problems = new Problems();

    private SkippedText(SourceText file, String text) {
        this.file = file;
        this.lines = text.lines().toList();
    }

    /** Throws with a located error for each. The text is the file's, as the parser is given it. */
    static void check(SourceText file, String text) {
        SkippedText skipped = new SkippedText(file, text);
        GherkinParser.builder()
                .includeSource(false)
                .includePickles(false)
                .build()
                .parse(file.name(), text.getBytes(StandardCharsets.UTF_8))
                .map(Envelope::getGherkinDocument)
                .flatMap(Optional::stream)
                .map(GherkinDocument::getFeature)
                .flatMap(Optional::stream)
                .forEach(skipped::check);
        skipped.problems.throwIfErrors();
    }

    private void check(Feature feature) {
        checkDescription(feature.getDescription(), feature.getLocation().getLine());
        for (FeatureChild child : feature.getChildren()) {
            child.getBackground().ifPresent(this::check);
            child.getScenario().ifPresent(this::check);
            child.getRule().ifPresent(this::check);
        }
    }

    private void check(Rule rule) {
        checkDescription(rule.getDescription(), rule.getLocation().getLine());
        for (RuleChild child : rule.getChildren()) {
            child.getBackground().ifPresent(this::check);
            child.getScenario().ifPresent(this::check);
        }
    }

    private void check(Background background) {
        checkDescription(background.getDescription(), background.getLocation().getLine());
    }

    private void check(Scenario scenario) {
        checkDescription(scenario.getDescription(), scenario.getLocation().getLine());
        for (Examples examples : scenario.getExamples()) {
            checkDescription(examples.getDescription(), examples.getLocation().getLine());
            if (examples.getDescription()
                    .lines()
                    .map(String::strip)
                    .anyMatch(line -> line.startsWith("Then ") && !isStep(line))) {
                error(
                        examples.getLocation().getLine(),
                        "a step between 'Examples:' and its table never runs",
                        "move it above 'Examples:'");
            }
            if (examples.getTableBody().isEmpty()) {
                error(
                        examples.getLocation().getLine(),
                        "these examples have no rows, so they never run",
                        "the table's first row names its columns, and each row below is one example");
            } else {
                checkPlaceholders(
                        scenario,
                        examples.getTableHeader().orElseThrow().getCells().stream()
                                .map(TableCell::getValue)
                                .toList());
            }
        }
        if (scenario.getExamples().isEmpty() && scenario.getKeyword().matches(".* (Outline|Template)")) {
            checkPlaceholders(scenario, List.of());
        }
    }

    private void checkPlaceholders(Scenario scenario, List<String> columns) {
        for (Step step : scenario.getSteps()) {
            Stream<String> cells = step.getDataTable().stream()
                    .flatMap(table -> table.getRows().stream())
                    .flatMap(row -> row.getCells().stream())
                    .map(TableCell::getValue);
            Stream.concat(Stream.of(step.getText()), cells)
                    .flatMap(text -> PLACEHOLDER.matcher(text).results())
                    .map(found -> found.group(1))
                    .filter(name -> !columns.contains(name))
                    .forEach(name -> error(
                            step.getLocation().getLine(),
                            "no column of the examples fills <" + name + ">",
                            Suggestions.hint(name, columns)));
        }
    }

    /** A description follows the line of its heading. One slip hides all that comes after it, so only the first is named. */
    private void checkDescription(String description, long heading) {
        description
                .lines()
                .map(String::strip)
                .filter(line -> HEADING.matcher(line).matches() || isStep(line))
                .findFirst()
                .ifPresent(slip -> {
                    int line = IntStream.range((int) heading, lines.size())
                                    .filter(at -> lines.get(at).strip().equals(slip))
                                    .findFirst()
                                    .orElse((int) heading)
                            + 1;
                    error(
                            line,
                            "this line is read as a description, so it never runs",
                            "a scenario starts with 'Scenario:', and a step with 'Given', 'When', 'Then' or 'And', in just that spelling");
                });
    }

    private static boolean isStep(String line) {
        Matcher step = STEP.matcher(line);
        return StepList.isKnown(step.matches() ? step.group(1) : line.substring(line.indexOf(' ') + 1));
    }

    private void error(long line, String message, String hint) {
        problems.error(Location.of(file.name(), (int) line), message, hint);
    }
}
