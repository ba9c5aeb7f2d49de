package dev.indexwright.methodology.read;

import dev.indexwright.condition.Scope;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.ConventionText;
import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.MarketDefaults;
import dev.indexwright.methodology.BondEdition;
import dev.indexwright.methodology.BondFamily;
import dev.indexwright.methodology.BondIndex;
import dev.indexwright.methodology.BondSettings;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Rule;
import dev.indexwright.methodology.Schedule;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import dev.indexwright.text.Dates;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the keys of a methodology whose kind is {@code bond}. */
final class BondFamilyReader {

    private static final Pattern LAG = Pattern.compile("T(?: ?- ?(\\d{1,2}))?");

    private final Problems problems;
    private final Consumer<SourceText> filesRead;

    BondFamilyReader(Problems problems, Consumer<SourceText> filesRead) {
        this.problems = problems;
        this.filesRead = filesRead;
    }

    /** Empty only if a problem was recorded. */
    Optional<BondFamily> read(Dated<Section> editions) {
        Section latest = editions.latest();
        CalendarReader calendars = new CalendarReader(problems, filesRead);
        Map<String, BusinessCalendar> own = calendars.declare(latest);
        Optional<BusinessCalendar> calendar = calendars.throughTime(editions);
        ScopeReader names = new ScopeReader(problems);
        BondFields fields = names.fields(latest);
        MarketDefaults defaults = defaults(latest, calendars);
        Dated<Optional<BondEdition>> read = editions.map(section -> edition(section, names.scope(section, fields)));
        return problems.hasErrors()
                ? Optional.empty()
                : Optional.of(
                        new BondFamily(calendar.orElseThrow(), own, fields, defaults, read.map(Optional::orElseThrow)));
    }

    private Optional<BondEdition> edition(Section section, Scope scope) {
        RuleReader ruleReader = new RuleReader(scope, problems, filesRead);
        BondSettings settings = settings(section, scope.fields());
        List<Rule> rules = ruleReader.rules(section);
        List<Cap> caps = ruleReader.caps(section);
        List<BondIndex> indices = new IndexReader(problems).indices(section, ruleReader);
        return section.required("schedule", this::schedule)
                .map(schedule -> new BondEdition(schedule, settings, rules, caps, indices));
    }

    private Schedule schedule(YamlNode node) {
        Section section = Shape.SCHEDULE.read(node, problems);
        Schedule.Cycle cycle = section.requiredValue("frequency", value -> value.keyword(Schedule.Cycle.class))
                .orElse(Schedule.Cycle.MONTHLY);
        Month month = section.optionalValue("month", BondFamilyReader::month).orElse(Month.DECEMBER);
        Optional<Integer> reference = section.requiredValue("reference", BondFamilyReader::lag);
        int announcement =
                section.optionalValue("announcement", BondFamilyReader::lag).orElse(reference.orElse(0));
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

    private static BondSettings settings(Section section, BondFields fields) {
        BondSettings usual = BondSettings.DEFAULT;
        return new BondSettings(
                section.keyword("cash", usual.cash()),
                section.keyword("accrual", usual.accrual()),
                section.keyword("partial_redemptions", usual.partialRedemptions()),
                section.keyword("sub_index_weights", usual.subIndexWeights()),
                section.keyword("capping_prices", usual.cappingPrices()),
                section.optional(
                                "effective_maturity",
                                node -> node.asScalars().stream()
                                        .map(name -> ScopeReader.column(name, fields, FieldType.DATE))
                                        .toList())
                        .orElse(usual.effectiveMaturity()),
                section.keyword("short_yield", usual.shortYield()));
    }

    private MarketDefaults defaults(Section methodology, CalendarReader calendars) {
        List<MarketDefaults.Entry> entries = new ArrayList<>();
        methodology.eachEntry("defaults", market -> {
            String currency = Identifiers.currency(market.key());
            Section section = Shape.DEFAULTS.read(market.value(), problems);
            for (Field field : BondFields.CONVENTIONS) {
                section.optionalValue(field.name(), value -> convention(field, value, calendars))
                        .ifPresent(value -> entries.add(new MarketDefaults.Entry(currency, field, value)));
            }
        });
        return new MarketDefaults(List.copyOf(entries));
    }

    private static String convention(Field field, Scalar value, CalendarReader calendars) {
        if (field.equals(BondFields.EX_COUPON)
                && ConventionText.exPeriod(value.text()).isEmpty()) {
            throw value.error("'" + value.text() + "' is not " + ConventionText.EX_COUPON_FORM);
        }
        if (field.equals(BondFields.CALENDAR)) {
            return value.oneOf(calendars.names());
        }
        return field.values().isEmpty() ? value.text() : value.oneOf(field.values());
    }
}
