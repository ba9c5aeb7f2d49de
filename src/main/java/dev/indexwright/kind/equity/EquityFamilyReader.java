package dev.indexwright.kind.equity;

import dev.indexwright.construction.selection.DataFit;
import dev.indexwright.field.Fields;
import dev.indexwright.formula.Name;
import dev.indexwright.kind.Document;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.Schedule;
import dev.indexwright.methodology.WeightingRule;
import dev.indexwright.methodology.read.EditionReader;
import dev.indexwright.methodology.read.ScheduleReader;
import dev.indexwright.methodology.read.ScopeReader;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.ReturnType;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Section;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the keys of a methodology whose kind is {@code equity}. */
final class EquityFamilyReader {
    static final List<String> KEYS = List.of("universe", "prices", "withholding", "spin_offs", "recapping");

    private static final List<WeightingRule> WEIGHTINGS = Stream.concat(
                    WeightingRule.COMMON.stream(), Stream.of(Basis.BY_PRICE))
            .toList();

    private final Document document;
    private final Problems problems;

    EquityFamilyReader(Document document) {
        this.document = document;
        this.problems = document.problems();
    }

    /** Empty only if a problem was recorded. */
    Optional<EquityFamily> read() {
        Dated<Section> editions = document.editions();
        Optional<BusinessCalendar> calendar = document.calendar();
        boolean listed = isSecond("universe", "all", "membership");
        boolean adjusted = isSecond("prices", "as-traded", "adjusted");
        ScopeReader names = new ScopeReader(EquityNames.STANDARD, problems);
        Fields fields = names.fields(document.latest());
        Set<String> rules = ScopeReader.ruleIds(editions);
        boolean withholds = editions.all().stream().anyMatch(section -> section.has("withholding"));
        EditionReader reader =
                new EditionReader(EquityNames.requirements(listed), WEIGHTINGS, problems, document.filesRead());
        Dated<Optional<Edition>> read = editions.map(section -> reader.read(
                section, names.scope(section, fields, rules), type -> objection(type, withholds, adjusted)));
        Dated<EquitySettings> settings = editions.map(this::settings);
        if (problems.hasErrors()) {
            return Optional.empty();
        }
        EquityFamily family = new EquityFamily(
                calendar.orElseThrow(), fields, listed, adjusted, read.map(Optional::orElseThrow), settings);
        checkAdjusted(family);
        if (!listed && family.reads(EquityNames.ON_LIST)) {
            document.latest().errorAt("universe", "a formula reads on_list, which needs 'universe: membership'");
        }
        if (document.latest().has("recapping")
                && family.editions().latest().allCaps().findAny().isEmpty()) {
            problems.warning(
                    settings.latest().recapping().location(), "'recapping' has no effect, because there is no cap", "");
        }
        return Optional.of(family);
    }

    /** Of a setting that has two words, and says how the data is read. */
    private boolean isSecond(String key, String usual, String other) {
        List<String> given = document.editions().all().stream()
                .map(section -> section.optionalValue(key, value -> value.oneOf(List.of(usual, other)))
                        .orElse(usual))
                .distinct()
                .toList();
        if (given.size() > 1) {
            document.latest()
                    .errorAt(key, "'" + key + "' says how the data is read, so it cannot change with the date");
        }
        return given.contains(other);
    }

    private EquitySettings settings(Section section) {
        return new EquitySettings(
                section.optional("withholding", Withholding::read),
                section.keyword("spin_offs", EquitySettings.SpinOffs.KEEP),
                section.optional("recapping", node -> ScheduleReader.read(node, problems))
                        .orElse(Schedule.NEVER));
    }

    private static Optional<String> objection(ReturnType type, boolean withholds, boolean adjusted) {
        return switch (type) {
            case PRICE, TOTAL -> Optional.empty();
            case NET ->
                adjusted
                        ? Optional.of("adjusted prices have no dividends to take tax from, so there is no net return")
                        : Optional.of("net return needs 'withholding', such as withholding: 30%")
                                .filter(any -> !withholds);
            default -> Optional.of("an equity index has price, total and net return; for excess return, add a variant");
        };
    }

    /** An adjusted close is not what a share cost on its day. */
    private void checkAdjusted(EquityFamily family) {
        if (!family.adjusted()) {
            return;
        }
        for (Edition edition : family.editions().all()) {
            IntStream.range(0, edition.indices().size())
                    .filter(index -> Basis.of(edition.weightingOf(index)) != Basis.FORMULA)
                    .forEach(index -> document.latest()
                            .errorAt(
                                    "prices",
                                    "index %s has %s weighting, which needs closes as traded; with adjusted prices, say 'weighting: equal' or give a formula"
                                            .formatted(
                                                    edition.indices().get(index).id(),
                                                    edition.weightingOf(index).keyword())));
            DataFit.firstReading(edition, List.of(Name.MARKET_VALUE))
                    .ifPresent(rule -> problems.warning(
                            document.latest().location(),
                            rule + " reads market_value, and the prices are adjusted",
                            "the share counts must be adjusted in the same way"));
        }
    }
}
