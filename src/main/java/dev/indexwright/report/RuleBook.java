package dev.indexwright.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.methodology.Assumption;
import dev.indexwright.methodology.CalculationStep;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.Example;
import dev.indexwright.methodology.IndexDefinition;
import dev.indexwright.methodology.Listing;
import dev.indexwright.output.Json;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.output.Page;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RuleChange;
import dev.indexwright.run.compare.RuleChanges;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.Dated;
import dev.indexwright.time.Validity;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.Outline;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A methodology as a page: what {@code docs} writes. */
public final class RuleBook {

    private static final Pattern RULE =
            Pattern.compile("(?:indices > (\\S+) > )?(?:(?:rules|capping) > (\\S+)|weighting)");
    private static final Pattern MEASURE = Pattern.compile("()measures > (\\S+)");
    private static final String DROOLS = "Drools rule";
    private static final String DEFAULT = " (the default)";
    private static final Set<String> WORDS = Set.of("says", "source");
    private static final Set<String> SHOWN_ELSEWHERE = Set.of(
            "name",
            "kind",
            "description",
            "source",
            "notice",
            "parent",
            "launch_date",
            "first_value_date",
            "base",
            "publish");

    /**
     * A rule as one index, or the whole family, has it over one span.
     *
     * @param words what its test does, in sentences
     * @param terms the same, as the methodology writes it
     */
    public record Version(
            String index, Validity validity, String says, String source, List<String> words, List<String> terms) {}

    /** One setting over one span. */
    public record Setting(String words, Validity validity, String term) {}

    /** Every version of the rules with one id. */
    public record Entry(String id, List<Version> versions, List<Assumption> assumptions, List<Example> examples) {}

    private final Definition methodology;
    private final List<Example> examples;
    private final SettingWords words;

    public RuleBook(Definition methodology, List<Example> examples) {
        this.methodology = methodology;
        this.examples = examples;
        this.words = new SettingWords(methodology);
    }

    public void write(Path folder) {
        try (OutputFolder out = OutputFolder.at(folder)) {
            out.write("index.html", Page.render("ruleBook.jte", this));
            out.commit();
        }
    }

    public Definition methodology() {
        return methodology;
    }

    public List<Entry> measures() {
        return entries(MEASURE);
    }

    /** With the weighting and the caps. */
    public List<Entry> rules() {
        return entries(RULE);
    }

    /** The pattern's groups are the index and the id. */
    private List<Entry> entries(Pattern places) {
        Map<String, List<Version>> byId = new LinkedHashMap<>();
        for (Dated.Version<Mapping> edition : methodology.editions().versions()) {
            Map<String, Map<String, String>> groups = new LinkedHashMap<>();
            Outline.of(edition.value())
                    .forEach((place, value) -> groups.computeIfAbsent(place.where(), where -> new LinkedHashMap<>())
                            .put(place.key(), value));
            groups.forEach((where, settings) -> {
                Matcher rule = places.matcher(where);
                if (rule.matches()) {
                    String name = rule.group(2) == null ? weightingId(rule.group(1), edition) : rule.group(2);
                    String index = Objects.toString(rule.group(1), "");
                    Map<String, String> ties = ties(name, edition);
                    List<String> said = places.equals(MEASURE)
                            ? List.of(Names.capitalised(words.formula(settings.getOrDefault("is", ""))) + ".")
                            : words(index, name, edition, ties);
                    settings.putAll(ties);
                    extend(
                            byId.computeIfAbsent(name, id -> new ArrayList<>()),
                            index,
                            edition.validity(),
                            said,
                            settings);
                }
            });
        }
        return byId.entrySet().stream()
                .map(rule -> new Entry(
                        rule.getKey(),
                        rule.getValue(),
                        methodology.assumptions().stream()
                                .filter(assumption -> assumption.id().equals(rule.getKey())
                                        || List.of(assumption.setting().split("[ >,]+", -1))
                                                .contains(rule.getKey()))
                                .toList(),
                        examples.stream()
                                .filter(example -> example.tags().contains(rule.getKey()))
                                .toList()))
                .toList();
    }

    private List<String> words(String index, String id, Dated.Version<Mapping> edition, Map<String, String> ties) {
        if (methodology.family() instanceof HoldingFamily family) {
            return new ClauseWords(family.editions().on(edition.validity().until()), methodology.holds()).of(index, id);
        }
        Set<String> keys = methodology.family().steps().stream()
                .filter(step -> step.keyword().equals(id))
                .flatMap(step -> step.tie().settings().stream())
                .collect(Collectors.toSet());
        return Stream.concat(
                        Outline.of(edition.value()).entrySet().stream()
                                .filter(setting ->
                                        keys.contains(setting.getKey().where().split(Outline.STEP, -1)[0]))
                                .map(setting -> words.of(setting.getKey(), setting.getValue())),
                        ties.entrySet().stream()
                                .filter(tie -> !tie.getKey().equals(DROOLS))
                                .map(tie -> words.of(
                                        new Outline.Place("", tie.getKey()),
                                        tie.getValue().replace(DEFAULT, ""))))
                .toList();
    }

    private String weightingId(@Nullable String index, Dated.Version<Mapping> version) {
        Edition edition =
                methodology.holdingFamily().editions().on(version.validity().until());
        return edition.indices().stream()
                .filter(each -> each.id().equals(index))
                .flatMap(each -> Stream.ofNullable(each.weighting()))
                .findFirst()
                .orElse(edition.weighting())
                .clause()
                .id();
    }

    /** For a fixed step of the calculation, the settings that it runs with and the Drools rule that decides it. */
    private Map<String, String> ties(String id, Dated.Version<Mapping> edition) {
        Map<String, String> ties = new LinkedHashMap<>();
        Map<Outline.Place, String> written = Outline.of(edition.value());
        JsonNode live = Json.tree(
                methodology.family().settingsOn(edition.validity().until()).orElse(null));
        methodology.family().steps().stream()
                .filter(step -> step.keyword().equals(id))
                .map(CalculationStep::tie)
                .forEach(tie -> {
                    for (String key : tie.settings()) {
                        String value = written.getOrDefault(
                                new Outline.Place("", key),
                                live.path(key).isValueNode() ? live.path(key).asText() + DEFAULT : "");
                        if (!value.isEmpty()) {
                            ties.put(key, value);
                        }
                    }
                    if (!tie.droolsRule().isEmpty()) {
                        ties.put(DROOLS, tie.droolsRule());
                    }
                });
        return ties;
    }

    /** An edition that leaves a rule as it was only lengthens its version. */
    private static void extend(
            List<Version> versions, String index, Validity span, List<String> said, Map<String, String> settings) {
        Function<Validity, Version> over = validity -> new Version(
                index,
                validity,
                settings.getOrDefault("says", ""),
                settings.getOrDefault("source", ""),
                said,
                settings.entrySet().stream()
                        .filter(setting -> !WORDS.contains(setting.getKey()))
                        .map(setting ->
                                (setting.getKey().equals("is") ? "" : setting.getKey() + ": ") + setting.getValue())
                        .toList());
        for (int i = 0; i < versions.size(); i++) {
            Validity earlier = versions.get(i).validity();
            if (earlier.until().equals(span.after()) && versions.get(i).equals(over.apply(earlier))) {
                versions.set(i, over.apply(new Validity(earlier.after(), span.until())));
                return;
            }
        }
        versions.add(over.apply(span));
    }

    /** Whatever is no rule, assumption or fact of an index's listing, by where it stands. */
    public Map<String, List<Setting>> settings() {
        Map<Outline.Place, List<Dated.Version<String>>> written = Outline.of(methodology.editions());
        Map<String, List<Setting>> settings = new LinkedHashMap<>();
        written.forEach((place, versions) -> {
            boolean listed = place.where().matches("|indices > \\S+") && SHOWN_ELSEWHERE.contains(place.key());
            if (!listed
                    && !RULE.matcher(place.where()).matches()
                    && !MEASURE.matcher(place.where()).matches()
                    && !place.where().startsWith("assumptions")) {
                versions.forEach(version -> settings.computeIfAbsent(title(place.where()), where -> new ArrayList<>())
                        .add(new Setting(
                                words.of(place, version.value()),
                                version.validity(),
                                place.key() + ": " + Outline.text(List.of(version)))));
            }
        });
        words.defaults().forEach((key, value) -> {
            if (methodology.editions().all().stream().noneMatch(edition -> edition.has(key))) {
                settings.computeIfAbsent(title(""), where -> new ArrayList<>())
                        .add(new Setting(
                                words.of(new Outline.Place("", key), value),
                                Validity.ALWAYS,
                                key + ": " + value + DEFAULT));
            }
        });
        return settings;
    }

    private static String title(String where) {
        List<String> steps = new ArrayList<>(List.of(where.split(Outline.STEP, -1)));
        steps.set(
                0,
                switch (steps.get(0)) {
                    case "" -> "General";
                    case "indices" -> "Index";
                    default -> Names.capitalised(steps.get(0).replace('_', ' '));
                });
        return String.join(" › ", steps);
    }

    public String parent(Listing index) {
        return methodology.family() instanceof HoldingFamily family
                ? family.indices().stream()
                        .filter(each -> each.id().equals(index.id()))
                        .map(IndexDefinition::parent)
                        .findFirst()
                        .orElse("")
                : "";
    }

    /** A volatility or a correlation is not scaled to anything. */
    public String base(Listing index) {
        return index.publications().stream().allMatch(series -> series.returnType() == ReturnType.LEVEL)
                ? ""
                : Numbers.readable(index.history().baseValue()) + " on "
                        + (index.history().baseDate().equals(LocalDate.MIN)
                                ? "its first day"
                                : index.history().baseDate());
    }

    /** The scenarios that are about no one rule. */
    public List<Example> otherExamples() {
        Set<String> ids = methodology.family().allClauses().map(Clause::id).collect(Collectors.toSet());
        return examples.stream()
                .filter(example -> Collections.disjoint(example.tags(), ids))
                .toList();
    }

    /** The latest first. */
    public Map<LocalDate, List<RuleChange>> history() {
        return RuleChanges.history(methodology).descendingMap();
    }
}
