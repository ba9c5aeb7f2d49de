package dev.indexwright.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.source.Shipped;
import dev.indexwright.source.SourceText;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An overlay must be the saved methodology up to its day, and the edited one afterwards. */
class OverlayWriterTest {
    @TempDir
    Path folder;

    private Definition read(String name, String text) {
        return MethodologyReader.read(
                SourceText.read(new Workspace(folder).write(name, text).path(name)));
    }

    /** Names and descriptions have no dates. */
    private static Map<Outline.Place, String> settings(Definition methodology, LocalDate date) {
        Map<Outline.Place, String> settings = Outline.of(methodology.editions().on(date));
        settings.keySet().removeIf(place -> place.key().matches("name|description"));
        return settings;
    }

    private Definition check(Definition saved, Definition edited, LocalDate day) {
        String text = new OverlayWriter(day)
                .text(
                        saved.files().get(0).path().getFileName().toString(),
                        Optional.empty(),
                        saved.editions(),
                        edited.editions());
        Definition overlaid = read("after-" + day + ".yaml", text);
        Stream.of(saved, edited, overlaid)
                .flatMap(each -> each.editions().versions().stream())
                .map(version -> version.validity().until())
                .forEach(date -> assertThat(settings(overlaid, date))
                        .as(text + date)
                        .isEqualTo(settings(date.isAfter(day) ? edited : saved, date)));
        return overlaid;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            national-amt-free-muni | >= 25 million | >= 50 million
            national-amt-free-muni | limit: 25% | limit: 20%
            national-amt-free-muni | (?m)^    unless: .*$ | ""
            national-amt-free-muni | 'CA' | 'TX'
            national-amt-free-muni | T-3 | T-2
            africa-sovereign | (?m)^kind: bond | "kind: bond\\nentry_price: ask\\nmeasures: {size: 'min(par, 5)'}"
            africa-sovereign | (?m)^accrual: .*$ | ""
            africa-sovereign | 500 million | 600 million
            liquid-investment-grade | 6 | 7
            largest-companies | 120 | 130
            fixed-mix | 60% | 55%
            volatility-target | 10% | 12%
            marc-5 | 150% | 120%
            vix-futures | last_month: 7 | last_month: 6
            """)
    void ofAnEditToAShippedMethodology(String name, String old, String replacement) {
        String text = Shipped.methodology(name).orElseThrow().text();
        Definition saved = read("saved.yaml", text);
        Definition edited = read("edited.yaml", text.replaceAll(old, replacement.replace("\\n", "\n")));

        for (LocalDate day : List.of(LocalDate.of(2016, 6, 30), LocalDate.of(2024, 6, 28), LocalDate.MIN)) {
            check(saved, edited, day);
        }
    }

    @Test
    void ofRulesThatComeAndGoOverAnEarlierDatedOverlay() {
        Definition first = check(
                read("m.yaml", Workspace.METHODOLOGY),
                read("a.yaml", Workspace.METHODOLOGY.replace(">= 100", ">= 200")),
                LocalDate.of(2024, 2, 29));
        check(first, read("b.yaml", Workspace.METHODOLOGY.replace(">= 100", ">= 300")), LocalDate.of(2024, 3, 29));
        check(first, read("c.yaml", Workspace.METHODOLOGY.replace("minimum-par", "other")), LocalDate.of(2024, 1, 31));
    }
}
