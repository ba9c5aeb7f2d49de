package dev.indexwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.Indexwright;
import dev.indexwright.source.Shipped;
import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.FeatureChild;
import io.cucumber.messages.types.GherkinDocument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RuleCoverageTest {

    static List<String> shipped() {
        return Shipped.methodologyNames();
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void everyRuleIdIsTheTagOfAGherkinRuleWithAScenario(String methodology) throws IOException {
        Set<String> tags = new TreeSet<>();
        try (Stream<Path> files = Files.list(Path.of("features", methodology))) {
            for (Path file : files.toList()) {
                GherkinParser.builder()
                        .build()
                        .parse(file)
                        .map(Envelope::getGherkinDocument)
                        .flatMap(Optional::stream)
                        .map(GherkinDocument::getFeature)
                        .flatMap(Optional::stream)
                        .flatMap(feature -> feature.getChildren().stream())
                        .map(FeatureChild::getRule)
                        .flatMap(Optional::stream)
                        .filter(rule -> rule.getChildren().stream()
                                .anyMatch(child -> child.getScenario().isPresent()))
                        .forEach(rule -> rule.getTags()
                                .forEach(tag -> tags.add(tag.getName().substring(1))));
            }
        }

        // An overlay may leave the rules that it inherits to its base's scenarios.
        List<String> rules = Indexwright.load(methodology).ruleIds();
        Set<String> own = new TreeSet<>(rules);
        baseOf(methodology).ifPresent(base -> Indexwright.load(base).ruleIds().forEach(own::remove));
        assertThat(tags).containsAll(own).isSubsetOf(rules);
    }

    private static Optional<String> baseOf(String methodology) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("methodologies"))) {
            Path file = files.filter(path -> path.endsWith(methodology + ".yaml"))
                    .findFirst()
                    .orElseThrow();
            return Files.readAllLines(file).stream()
                    .filter(line -> line.startsWith("extends: "))
                    .map(line -> line.substring("extends: ".length()))
                    .findFirst();
        }
    }
}
