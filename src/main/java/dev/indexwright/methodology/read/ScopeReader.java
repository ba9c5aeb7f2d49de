package dev.indexwright.methodology.read;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Fields;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.LookupTable;
import dev.indexwright.formula.Scope;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.Sequence;
import dev.indexwright.yaml.YamlNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the names that a methodology adds to the formula language: its own fields, lookup tables and measures. */
public final class ScopeReader {

    private final Problems problems;

    private final Scope standard;
    private final List<String> daily = new ArrayList<>();

    /** The standard scope has the kind's own columns and names. */
    public ScopeReader(Scope standard, Problems problems) {
        this.standard = standard;
        this.problems = problems;
    }

    public Fields fields(Section methodology) {
        Fields fields = standard.fields();
        for (Mapping.Entry entry : methodology
                .optional("fields", node -> node.asMapping().entries())
                .orElse(List.of())) {
            Fields before = fields;
            fields = problems.attempt(() -> withField(before, entry)).orElse(before);
        }
        return fields;
    }

    private Fields withField(Fields fields, Mapping.Entry entry) {
        String name = Identifiers.newName(entry.key(), standard.with(fields));
        if (entry.value() instanceof Scalar type) {
            return fields.with(name, type.keyword(FieldType.class), Field.Presence.NEEDED, List.of());
        }
        Section section = Shape.FIELD.read(entry.value(), problems);
        FieldType type = section.requiredValue("type", value -> value.keyword(FieldType.class))
                .orElse(FieldType.TEXT);
        boolean optional = section.optionalValue("optional", Scalar::flag).orElse(false);
        List<String> values = section.optional(
                        "values",
                        node -> node.asScalars().stream().map(Scalar::text).toList())
                .orElse(List.of());
        if (!values.isEmpty() && type != FieldType.TEXT) {
            section.errorAt("values", "only a text field can list its values");
        }
        if (section.optionalValue("table", value -> value.oneOf(List.of("prices")))
                .isPresent()) {
            if (type != FieldType.NUMBER) {
                section.errorAt("type", "a column of the prices table is a number");
            }
            daily.add(name);
            return fields.without(name);
        }
        return fields.with(name, type, optional ? Field.Presence.OPTIONAL : Field.Presence.NEEDED, values);
    }

    /** The ids of the rules of every edition, for one that is not in force on a day is passed by all. */
    public static Set<String> ruleIds(Dated<Section> editions) {
        Function<YamlNode, Stream<Mapping>> items = node -> node instanceof Sequence list
                ? list.items().stream().filter(Mapping.class::isInstance).map(YamlNode::asMapping)
                : Stream.empty();
        return editions.all().stream()
                .flatMap(section -> Stream.concat(
                        section.optional("rules", node -> node).stream(),
                        section.optional("indices", node -> node).stream()
                                .flatMap(items)
                                .flatMap(index -> index.get("rules").stream())))
                .flatMap(items)
                .map(rule -> rule.textOf("id"))
                .collect(Collectors.toSet());
    }

    /** The fields are those that {@link #fields} gave. */
    public Scope scope(Section methodology, Fields fields, Set<String> rules) {
        List<LookupTable> tables = new ArrayList<>();
        methodology.eachEntry(
                "tables",
                entry -> tables.add(table(
                        Identifiers.newName(entry.key(), standard.with(fields).with(tables)),
                        entry.value().asMapping())));
        return MeasureReader.read(
                methodology, standard.with(fields).with(tables).withDaily(daily).withRules(rules), problems);
    }

    private LookupTable table(String name, Mapping rows) {
        if (rows.entries().isEmpty()) {
            throw rows.error("table " + name + " is empty");
        }
        Map<String, Formula.Literal> entries = new LinkedHashMap<>();
        FieldType type = literal(rows.entries().get(0).value().asScalar()).type();
        for (Mapping.Entry row : rows.entries()) {
            problems.check(() -> {
                Formula.Literal value = literal(row.value().asScalar());
                if (value.type() != type) {
                    throw row.value()
                            .error(
                                    "table " + name + " starts with a " + type.keyword()
                                            + " value, and this one is not",
                                    "text that looks like a number goes in quotes");
                }
                if (entries.keySet().stream().anyMatch(row.name()::equalsIgnoreCase)) {
                    throw row.key().error("duplicate key '" + row.name() + "' in table " + name, "case is ignored");
                }
                entries.put(row.name(), value);
            });
        }
        return new LookupTable(name, type, entries);
    }

    private static Formula.Literal literal(Scalar value) {
        String text = value.text();
        if (!value.quoted() && Dates.looksIso(text)) {
            return new Formula.Constant(
                    text, FieldType.DATE, (double) value.date().toEpochDay());
        }
        // A leading zero marks a code, such as a CUSIP.
        if (!value.quoted() && Numbers.quantity(text).isPresent() && !text.matches("0\\d.*")) {
            return new Formula.Constant(text, FieldType.NUMBER, value.number());
        }
        return new Formula.Words("'" + text + "'", text);
    }

    /** The column that a setting names. */
    public static Field column(Scalar name, Fields fields, FieldType type) {
        Field field = fields.find(name.text())
                .orElseThrow(() -> name.error(
                        "unknown field '" + name.text() + "'", Suggestions.hint(name.text(), fields.names())));
        if (field.type() != type) {
            throw name.error("expected a " + type.keyword() + " field, but " + field.name() + " is a "
                    + field.type().keyword() + " field");
        }
        return field;
    }
}
