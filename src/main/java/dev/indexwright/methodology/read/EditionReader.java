package dev.indexwright.methodology.read;

import dev.indexwright.condition.Scope;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.methodology.Requirement;
import dev.indexwright.methodology.Rule;
import dev.indexwright.methodology.Schedule;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.ReturnType;
import dev.indexwright.source.SourceText;
import dev.indexwright.text.Dates;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the schedule, rules, caps and indices of a family that holds securities. */
public final class EditionReader {
    /** The top-level keys that it reads, beside {@code rules}. */
    public static final List<String> KEYS = List.of("indices", "schedule", "fields", "tables", "capping");

    private static final Pattern LAG = Pattern.compile("T(?: ?- ?(\\d{1,2}))?");

    private final List<Requirement> requirements;
    private final Problems problems;
    private final Consumer<SourceText> filesRead;

    public EditionReader(List<Requirement> requirements, Problems problems, Consumer<SourceText> filesRead) {
        this.requirements = requirements;
        this.problems = problems;
        this.filesRead = filesRead;
    }

    /** Empty only if a problem was recorded. The last argument says why the kind cannot publish a return type, if it cannot. */
    public Optional<Edition> read(Section section, Scope scope, Function<ReturnType, Optional<String>> objection) {
        RuleReader ruleReader = new RuleReader(scope, problems, filesRead);
        List<Rule> rules = ruleReader.rules(section);
        List<Cap> caps = ruleReader.caps(section);
        List<IndexDefinition> indices = new IndexReader(problems).indices(section, ruleReader, objection);
        return section.required("schedule", this::schedule)
                .map(schedule -> new Edition(schedule, scope, requirements, rules, caps, indices));
    }

    private Schedule schedule(YamlNode node) {
        Section section = Shape.SCHEDULE.read(node, problems);
        Schedule.Cycle cycle = section.requiredValue("frequency", value -> value.keyword(Schedule.Cycle.class))
                .orElse(Schedule.Cycle.MONTHLY);
        Month month = section.optionalValue("month", EditionReader::month).orElse(Month.DECEMBER);
        Optional<Integer> reference = section.requiredValue("reference", EditionReader::lag);
        int announcement =
                section.optionalValue("announcement", EditionReader::lag).orElse(reference.orElse(0));
        if (announcement > reference.orElse(announcement)) {
            section.errorAt("announcement", "the announcement cannot come before the reference date");
        }
        return new Schedule(cycle, month, reference.orElse(0), announcement);
    }

    private static Month month(Scalar value) {
        List<String> names = Arrays.stream(Month.values()).map(Dates::name).toList();
        return Month.of(names.indexOf(value.oneOf(names)) + 1);
    }

    private static int lag(Scalar value) {
        Matcher matcher = LAG.matcher(value.text());
        if (!matcher.matches()) {
            throw value.error(
                    "'" + value.text() + "' is not a day of the schedule",
                    "write T, or business days before it, like T-4");
        }
        return matcher.group(1) == null ? 0 : Integer.parseInt(matcher.group(1));
    }
}
