package dev.indexwright.acceptance.suite;

import static java.util.Objects.requireNonNull;

import dev.indexwright.acceptance.Setting;
import dev.indexwright.problem.Location;
import dev.indexwright.source.SourceText;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One scenario, or one row of an outline's examples. */
public final class Scenario {

    private static final Pattern METHODOLOGY = Pattern.compile("the methodology [\"'](.*)[\"']");

    private final SourceText file;
    private final String feature;
    private final Pickle pickle;
    private final Optional<Path> methodology;

    Scenario(SourceText file, String feature, Pickle pickle) {
        this.file = file;
        this.feature = feature;
        this.pickle = pickle;
        this.methodology = pickle.getSteps().stream()
                .map(step -> METHODOLOGY.matcher(step.getText()))
                .filter(Matcher::matches)
                .reduce((earlier, later) -> later)
                .flatMap(step -> new Setting(folder(), Map.of()).methodology(step.group(1)));
    }

    Pickle pickle() {
        return pickle;
    }

    Path folder() {
        return requireNonNull(file.path().toAbsolutePath().getParent());
    }

    public String feature() {
        return feature;
    }

    public String name() {
        return pickle.getName();
    }

    /** Of the row, for an outline. */
    public Location location() {
        return Location.of(file.name(), pickle.getLocation().getLine());
    }

    /** Without the {@code @}. */
    public Set<String> tags() {
        return pickle.getTags().stream().map(tag -> tag.substring(1)).collect(Collectors.toSet());
    }

    /** Empty if it names none, or one that cannot be found. */
    Optional<Path> methodology() {
        return methodology;
    }

    public boolean isAbout(Path methodologyFile) {
        return methodology.equals(Optional.of(methodologyFile.toAbsolutePath().normalize()));
    }

    /** Whether any of its steps checks something. */
    boolean hasOutcome() {
        return pickle.getSteps().stream().anyMatch(step -> StepList.isOutcome(step.getText()));
    }

    boolean mentions(String word) {
        return pickle.getSteps().stream().map(Step::getText).anyMatch(text -> text.contains('"' + word + '"'));
    }

    /** As written, with all of an outline's examples. */
    public String gherkin() {
        List<String> lines = file.text()
                .lines()
                .skip(pickle.getScenarioLocation().getLine() - 1L)
                .toList();
        return Stream.concat(
                        lines.stream().limit(1),
                        lines.stream()
                                .skip(1)
                                .takeWhile(line -> !line.strip().matches("(Scenario|Example:|Rule:|@).*")))
                .collect(Collectors.joining("\n"))
                .stripTrailing()
                .stripIndent();
    }
}
