package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Fields;
import dev.indexwright.formula.FormulaParser;
import dev.indexwright.formula.Scope;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.ConventionText;
import dev.indexwright.kind.bond.data.MarketDefaults;
import dev.indexwright.methodology.Edition;
import dev.indexwright.methodology.WeightingRule;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.methodology.read.EditionReader;
import dev.indexwright.methodology.read.Identifiers;
import dev.indexwright.methodology.read.ScopeReader;
import dev.indexwright.methodology.read.Shape;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.ReturnType;
import dev.indexwright.source.SourceText;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the keys of a methodology whose kind is {@code bond}. */
public final class BondFamilyReader {

    static final Shape DEFAULTS = Shape.of("defaults", "coupon_type frequency day_count ex_coupon calendar");

    static final Shape SETTLEMENT = Shape.of("settlement", "lag month_end");

    private static final Set<ReturnType> RETURN_TYPES = Set.of(ReturnType.TOTAL, ReturnType.PRICE, ReturnType.INTEREST);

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
        ScopeReader names = new ScopeReader(BondNames.STANDARD, problems);
        Fields fields = withSettlement(names.fields(latest), editions);
        MarketDefaults defaults = defaults(latest, calendars);
        Set<String> rules = ScopeReader.ruleIds(editions);
        IdentityHashMap<Section, Scope> scopes = new IdentityHashMap<>();
        editions.all().forEach(section -> scopes.put(section, names.scope(section, fields, rules)));
        Dated<BondSettings> settings = editions.map(section -> settings(section, requireNonNull(scopes.get(section))));
        if (latest.has("cash_rate")
                && settings.all().stream().allMatch(some -> some.cash() == BondSettings.Cash.REINVEST)) {
            latest.errorAt(
                    "cash_rate",
                    "'cash_rate' needs 'cash: hold' or 'cash: keep', because cash that is reinvested earns no interest");
        }
        EditionReader reader = new EditionReader(BondNames.REQUIREMENTS, WeightingRule.COMMON, problems, filesRead);
        Dated<Optional<Edition>> read = editions.map(
                section -> reader.read(section, requireNonNull(scopes.get(section)), BondFamilyReader::objection));
        return problems.hasErrors()
                ? Optional.empty()
                : Optional.of(new BondFamily(
                        calendar.orElseThrow(), own, fields, defaults, read.map(Optional::orElseThrow), settings));
    }

    private static Optional<String> objection(ReturnType type) {
        return RETURN_TYPES.contains(type)
                ? Optional.empty()
                : Optional.of("a bond index has total, price and interest return; for excess return, add a variant");
    }

    /** Exports often have a column of that name for something else, so it is read only where the setting asks for it. */
    private static Fields withSettlement(Fields fields, Dated<Section> editions) {
        return editions.all().stream().anyMatch(section -> section.has("settlement"))
                ? fields
                : BondFields.withoutSettlement(fields);
    }

    private BondSettings.Settlement settlement(YamlNode node) {
        Section section = SETTLEMENT.read(node, problems);
        return new BondSettings.Settlement(
                section.optionalValue(
                                "lag",
                                value -> ConventionText.settlementLag(value.text())
                                        .orElseThrow(() -> value.error(
                                                "'" + value.text() + "' is not " + ConventionText.SETTLEMENT_FORM)))
                        .orElse(new ConventionText.Lag(0, false)),
                section.keyword("month_end", BondSettings.MonthEnd.LAG));
    }

    private static Map<String, String> cashRates(YamlNode node) {
        return node instanceof Mapping byCurrency
                ? byCurrency.entries().stream()
                        .collect(Collectors.toMap(
                                entry -> Identifiers.currency(entry.key()),
                                entry -> entry.value().asScalar().text()))
                : Map.of("", node.asScalar().text());
    }

    private BondSettings settings(Section section, Scope scope) {
        Fields fields = scope.fields();
        BondSettings.CappingPrices cappingPrices =
                section.keyword("capping_prices", BondSettings.DEFAULT.cappingPrices());
        if (cappingPrices == BondSettings.CappingPrices.REBALANCE_DATE && hasPricing(section)) {
            section.errorAt(
                    "capping_prices",
                    "'capping_prices: rebalance-date' cannot be given with a schedule's 'pricing', which already says when caps hold");
        }
        BondSettings usual = BondSettings.DEFAULT;
        BondSettings settings = new BondSettings(
                section.keyword("cash", usual.cash()),
                section.keyword("accrual", usual.accrual()),
                section.keyword("partial_redemptions", usual.partialRedemptions()),
                section.keyword("sub_index_weights", usual.subIndexWeights()),
                cappingPrices,
                section.optional(
                                "effective_maturity",
                                node -> node.asScalars().stream()
                                        .map(name -> ScopeReader.column(name, fields, FieldType.DATE))
                                        .toList())
                        .orElse(usual.effectiveMaturity()),
                section.keyword("short_yield", usual.shortYield()),
                section.optionalValue(
                                "statistics_rating",
                                name -> FormulaParser.formula(name, "statistics_rating", scope, FieldType.RATING))
                        .orElse(usual.statisticsRating()),
                section.optional("settlement", this::settlement),
                section.keyword("entry_price", usual.entryPrice()),
                new BondSettings.CashRates(section.optional("cash_rate", BondFamilyReader::cashRates)
                        .orElse(Map.of())));
        if (settings.settlement().isPresent() && settings.accrual() == BondSettings.Accrual.MONTH_END) {
            section.errorAt(
                    "settlement",
                    "'settlement' cannot be given with 'accrual: month-end', because each says up to when interest accrues");
        }
        if (settings.cash() == BondSettings.Cash.KEEP
                && settings.subIndexWeights() == BondSettings.SubIndexWeights.PARENT) {
            section.errorAt(
                    "cash",
                    "'cash: keep' cannot be given with 'sub_index_weights: parent', because each index keeps cash of its own");
        }
        return settings;
    }

    /** In the family's schedule, or in any index's. */
    private static boolean hasPricing(Section methodology) {
        Stream<YamlNode> ofIndices = methodology.optional("indices", YamlNode::asList).stream()
                .flatMap(List::stream)
                .flatMap(index ->
                        index instanceof Mapping settings ? settings.get("schedule").stream() : Stream.empty());
        return Stream.concat(methodology.optional("schedule", node -> node).stream(), ofIndices)
                .anyMatch(schedule -> schedule instanceof Mapping settings && settings.has("pricing"));
    }

    private MarketDefaults defaults(Section methodology, CalendarReader calendars) {
        List<MarketDefaults.Entry> entries = new ArrayList<>();
        methodology.eachEntry("defaults", market -> {
            String currency = Identifiers.currency(market.key());
            Section section = DEFAULTS.read(market.value(), problems);
            for (Field field : BondFields.CONVENTIONS) {
                section.optionalValue(field.name(), value -> convention(field, value, calendars))
                        .ifPresent(value -> entries.add(new MarketDefaults.Entry(currency, field, value)));
            }
        });
        return new MarketDefaults(List.copyOf(entries));
    }

    private static String convention(Field field, Scalar value, CalendarReader calendars) {
        if (field.equals(BondFields.EX_COUPON)
                && ConventionText.lag(value.text()).isEmpty()) {
            throw value.error("'" + value.text() + "' is not " + ConventionText.EX_COUPON_FORM);
        }
        if (field.equals(BondFields.CALENDAR)) {
            return value.oneOf(calendars.names());
        }
        return field.values().isEmpty() ? value.text() : value.oneOf(field.values());
    }
}
