package dev.indexwright.acceptance.suite;

import dev.indexwright.text.Numbers;
import java.time.Duration;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;

/** A result in the form that build servers read. A change that no scenario notices counts as a failed test. */
final class JUnitXml {

    private record Case(String group, String name, Duration time, String failure) {}

    private JUnitXml() {}

    static String of(SuiteResult result) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n");
        result.byFile()
                .forEach((file, outcomes) -> suite(
                        xml,
                        file,
                        outcomes.stream()
                                .map(outcome -> new Case(
                                        outcome.scenario().feature(),
                                        outcome.scenario().name() + " (line "
                                                + outcome.scenario().location().line() + ")",
                                        outcome.time(),
                                        outcome.explanation()))
                                .toList()));
        result.mutations()
                .forEach(run -> suite(
                        xml,
                        "Changes to " + run.name(),
                        run.survivors().stream()
                                .map(mutant -> new Case(
                                        run.name(), mutant.label(), Duration.ZERO, "no scenario notices this change"))
                                .toList()));
        return xml.append("</testsuites>\n").toString();
    }

    private static void suite(StringBuilder xml, String name, List<Case> cases) {
        xml.append("  <testsuite name=\"%s\" tests=\"%s\" failures=\"%s\" errors=\"0\" skipped=\"0\">\n"
                .formatted(
                        escaped(name),
                        cases.size(),
                        cases.stream().filter(one -> !one.failure().isEmpty()).count()));
        for (Case one : cases) {
            String failure = one.failure().isEmpty()
                    ? ""
                    : "<failure message=\"%s\">%s</failure>"
                            .formatted(
                                    escaped(one.failure().lines().findFirst().orElseThrow()), escaped(one.failure()));
            xml.append("    <testcase classname=\"%s\" name=\"%s\" time=\"%s\">%s</testcase>\n"
                    .formatted(
                            escaped(one.group()),
                            escaped(one.name()),
                            Numbers.exact(one.time().toMillis() / 1000.0),
                            failure));
        }
        xml.append("  </testsuite>\n");
    }

    private static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }
}
