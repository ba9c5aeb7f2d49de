package dev.indexwright.kind.correlation;

import dev.indexwright.kind.correlation.CorrelationFamily.Pair;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.read.Bounds;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.methodology.read.StepReader;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads the keys of a methodology whose kind is {@code correlation}. */
public final class CorrelationReader {

    private static final int MOST_DAYS = 100_000;

    private CorrelationReader() {}

    /** Empty only if a problem was recorded. */
    static Optional<CorrelationFamily> read(
            Dated<Section> editions, Problems problems, Consumer<SourceText> filesRead) {
        Section latest = editions.latest();
        Optional<BusinessCalendar> calendar = CalendarReader.of(editions, problems, filesRead);
        if (editions.all().stream()
                        .map(section -> List.of(settings(section), pairs(section)))
                        .distinct()
                        .count()
                > 1) {
            latest.errorAt(
                    "kind",
                    "a study's settings and pairs cannot be dated, for its figures would not be comparable through time");
        }
        List<Pair> pairs = pairs(latest);
        if (pairs.isEmpty() && !problems.hasErrors()) {
            latest.errorAt("kind", "a study needs two or more 'series', or some 'pairs'");
        }
        CorrelationFamily.Settings settings = settings(latest);
        String context = latest.optionalText("context");
        List<Clause> clauses = StepReader.read(editions, List.of(CorrelationFamily.Step.values()), problems);
        Set<CorrelationFamily.SummaryPeriod> periods = Set.copyOf(latest.list(
                "summary_periods",
                node -> Optional.of(node.asScalar().keyword(CorrelationFamily.SummaryPeriod.class))));
        return calendar.map(days -> new CorrelationFamily(days, pairs, settings, context, clauses, periods));
    }

    /** Every pair of the {@code series}, and then the listed {@code pairs} that are not among those. */
    private static List<Pair> pairs(Section section) {
        List<String> series = section.optional(
                        "series",
                        list -> list.asScalars().stream()
                                .map(Scalar::text)
                                .distinct()
                                .toList())
                .orElse(List.of());
        List<Pair> pairs = new ArrayList<>();
        for (int first = 0; first < series.size(); first++) {
            for (String second : series.subList(first + 1, series.size())) {
                pairs.add(new Pair(series.get(first), second));
            }
        }
        section.list(
                        "pairs",
                        node -> Optional.of(Pair.parse(node.asScalar().text())
                                .orElseThrow(() -> node.error("expected a pair such as AAPL/MSFT"))))
                .forEach(pair -> {
                    if (!pairs.contains(pair) && !pairs.contains(pair.reversed())) {
                        pairs.add(pair);
                    }
                });
        return List.copyOf(pairs);
    }

    private static CorrelationFamily.Settings settings(Section section) {
        int window = section.requiredValue(
                        "window", value -> value.text().equals("whole-period") ? 0 : value.wholeNumber(2, MOST_DAYS))
                .orElse(0);
        int lag = section.optionalValue("lag", value -> value.wholeNumber(1, window == 0 ? MOST_DAYS : window - 1))
                .orElse(1);
        return new CorrelationFamily.Settings(
                section.keyword("method", CorrelationFamily.Method.PEARSON),
                section.keyword("returns", CorrelationFamily.Returns.LOG),
                window,
                lag,
                section.optionalValue("subtract_mean", Scalar::flag).orElse(true),
                section.optionalValue("max_missing_days", value -> value.wholeNumber(0, MOST_DAYS))
                        .orElse(0),
                section.optionalValue("implied_term_days", value -> value.wholeNumber(1, MOST_DAYS))
                        .orElse(730),
                section.optionalValue("split_jump", value -> Bounds.between(value, 1, "a jump"))
                        .orElse(0.3));
    }
}
