package dev.indexwright.methodology.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import dev.indexwright.ArchitectureTest;
import dev.indexwright.kind.Kind;
import dev.indexwright.kind.Kinds;
import dev.indexwright.kind.MethodologyReader;
import dev.indexwright.kind.bond.BondSettings;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.equity.EquitySettings;
import dev.indexwright.kind.futures.FuturesReader;
import dev.indexwright.kind.futures.FuturesTerms;
import dev.indexwright.kind.futures.RollReader;
import dev.indexwright.kind.riskcontrol.RiskControl;
import dev.indexwright.kind.strategy.NamedSeriesReader;
import dev.indexwright.kind.strategy.StrategyReader;
import dev.indexwright.kind.variant.VariantReader;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.RuleTest;
import dev.indexwright.methodology.Schedule;
import dev.indexwright.result.ReturnType;
import dev.indexwright.source.Shipped;
import dev.indexwright.testing.Workspace;
import dev.indexwright.text.Keyword;
import dev.indexwright.time.Holiday;
import dev.indexwright.toy.ToyKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the JSON Schema, which editors use, true to what the engine reads. */
class SchemaTest {

    private static final String TEXT = Workspace.read(Path.of("methodologies/methodology.schema.json"));

    private static JsonNode definition(String name) throws IOException {
        return new ObjectMapper().readTree(TEXT).path("$defs").path(name);
    }

    private static List<String> errors(String schemaText, String yaml) {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schemaText, InputFormat.JSON);
        return schema.validate(yaml, InputFormat.YAML).stream()
                .map(Object::toString)
                .toList();
    }

    private static List<Kind> shippedKinds() {
        return Kinds.main().stream().filter(kind -> !(kind instanceof ToyKind)).toList();
    }

    /** Every constant of the type, wherever it is declared. */
    private static List<Shape> shapes() throws IllegalAccessException {
        List<Shape> shapes = new ArrayList<>();
        for (JavaClass type : ArchitectureTest.CLASSES) {
            for (JavaField field : type.getFields()) {
                if (field.getRawType().isEquivalentTo(Shape.class)) {
                    field.reflect().setAccessible(true);
                    shapes.add((Shape) field.reflect().get(null));
                }
            }
        }
        return shapes;
    }

    static Stream<Arguments> sections() throws IllegalAccessException {
        return Stream.concat(
                Stream.of(
                        Arguments.of(
                                "methodology",
                                shippedKinds().stream()
                                        .flatMap(kind -> MethodologyReader.keys(kind).stream())
                                        .distinct()
                                        .toList()),
                        Arguments.of(
                                "roll",
                                Stream.of(RollReader.Type.values())
                                        .flatMap(type -> type.keys().stream())
                                        .distinct()
                                        .toList()),
                        Arguments.of(
                                "futures-index",
                                Stream.concat(IndexReader.LISTING_KEYS.stream(), FuturesReader.TERMS.stream())
                                        .toList()),
                        Arguments.of(
                                "strategy-index",
                                Stream.concat(IndexReader.LISTING_KEYS.stream(), StrategyReader.TERMS.stream())
                                        .toList()),
                        Arguments.of("named-series", NamedSeriesReader.KEYS),
                        Arguments.of(
                                "variant",
                                Stream.of(VariantReader.Type.values())
                                        .flatMap(type -> type.keys().stream())
                                        .distinct()
                                        .toList())),
                shapes().stream()
                        .filter(shape -> !shape.equals(Shape.METHODOLOGY))
                        .map(shape -> Arguments.of(shape.keyword(), shape.keys())));
    }

    @ParameterizedTest
    @MethodSource("sections")
    void hasExactlyTheKeysThatTheEngineReads(String section, List<String> expected) throws IOException {
        List<String> keys = new ArrayList<>();
        definition(section).path("properties").fieldNames().forEachRemaining(keys::add);
        // Overlays and versions are resolved before any section is read.
        keys.removeAll(List.of("versions", "remove"));
        // A measure's name is its id.
        keys.addAll(section.equals("measure") ? List.of("id") : List.of());

        assertThat(keys).containsExactlyInAnyOrderElementsOf(expected);
    }

    static Stream<Arguments> keywords() {
        return Stream.of(
                Arguments.of(
                        "methodology",
                        "kind",
                        shippedKinds().stream().map(Kind::keyword).toList()),
                Arguments.of("methodology", "cash", Keyword.all(BondSettings.Cash.class)),
                Arguments.of("methodology", "accrual", Keyword.all(BondSettings.Accrual.class)),
                Arguments.of("methodology", "partial_redemptions", Keyword.all(BondSettings.PartialRedemptions.class)),
                Arguments.of("methodology", "sub_index_weights", Keyword.all(BondSettings.SubIndexWeights.class)),
                Arguments.of("methodology", "capping_prices", Keyword.all(BondSettings.CappingPrices.class)),
                Arguments.of("methodology", "spin_offs", Keyword.all(EquitySettings.SpinOffs.class)),
                Arguments.of("methodology", "disruption", Keyword.all(FuturesTerms.Disruption.class)),
                Arguments.of("methodology", "interest", Keyword.all(FuturesTerms.Interest.class)),
                Arguments.of("roll", "type", Keyword.all(RollReader.Type.class)),
                Arguments.of("cap", "procedure", Keyword.all(Cap.Procedure.class)),
                Arguments.of("schedule", "frequency", Keyword.all(Schedule.Cycle.class)),
                Arguments.of("prefer", "among", Keyword.all(RuleTest.Among.class)),
                Arguments.of("variant", "type", Keyword.all(VariantReader.Type.class)),
                Arguments.of("methodology", "rebalance", Keyword.all(RiskControl.Cycle.class)),
                Arguments.of("cap", "when_infeasible", Keyword.all(Cap.WhenInfeasible.class)),
                Arguments.of("publication", "return", Keyword.all(ReturnType.class)),
                Arguments.of("holiday", "observed", Keyword.all(Holiday.Observance.class)),
                Arguments.of("defaults", "coupon_type", BondFields.COUPON_TYPE.values()),
                Arguments.of("defaults", "frequency", BondFields.FREQUENCY.values()),
                Arguments.of("defaults", "day_count", BondFields.DAY_COUNT.values()));
    }

    @ParameterizedTest
    @MethodSource("keywords")
    void offersExactlyTheWordsThatTheEngineAccepts(String section, String key, List<String> words) throws IOException {
        assertThat(definition(section).path("properties").path(key).findValue("enum"))
                .map(JsonNode::asText)
                .containsExactlyElementsOf(words);
    }

    @Test
    void acceptsEveryShippedFile() {
        String calendarSchema = TEXT.replace("\"$ref\": \"#/$defs/methodology\"", "\"$ref\": \"#/$defs/calendar\"");

        Shipped.methodologyNames()
                .forEach(name -> assertThat(errors(
                                TEXT, Shipped.methodology(name).orElseThrow().text()))
                        .as(name)
                        .isEmpty());
        Shipped.CALENDARS
                .names()
                .forEach(name -> assertThat(errors(
                                calendarSchema, Shipped.CALENDARS.read(name).text()))
                        .as(name)
                        .isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"require:, requires:", "monthly, montly", "T-2, 2", "currency: USD, currency: dollars"})
    void rejectsWhatTheEngineRejects(String old, String replacement) {
        assertThat(errors(TEXT, Workspace.METHODOLOGY)).isEmpty();
        assertThat(errors(TEXT, Workspace.METHODOLOGY.replace(old, replacement)))
                .isNotEmpty();
    }
}
