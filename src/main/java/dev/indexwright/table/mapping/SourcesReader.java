package dev.indexwright.table.mapping;

import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import dev.indexwright.text.DateOrder;
import dev.indexwright.text.DecimalMark;
import dev.indexwright.text.Names;
import dev.indexwright.yaml.Mapping;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.Sequence;
import dev.indexwright.yaml.YamlNode;
import dev.indexwright.yaml.YamlParser;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads {@code data.yaml}. */
public final class SourcesReader {

    /** Any of these shows that a mapping is an entry, and not a list of entries by id. */
    private static final List<String> TELLING_KEYS = List.of(
            "file",
            "sheet",
            "header_row",
            "encoding",
            "delimiter",
            "decimal",
            "date_format",
            "time_zone",
            "columns",
            "ignore",
            "values",
            "defaults",
            "scale",
            "invert",
            "where",
            "computed",
            "date_from_name");

    private static final List<String> KEYS = Stream.of(TELLING_KEYS, Query.KEYS, List.of("base", "join"))
            .flatMap(List::stream)
            .toList();

    /** The tables whose entries may be listed by series or by currency. */
    private static final Set<String> KEYED = Set.of("series", "fx");

    private static final Map<String, Character> DELIMITERS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "pipe", '|', "space", ' ');

    private final Section section;
    private final List<Scalar> mentions = new ArrayList<>();

    private SourcesReader(Section section) {
        this.section = section;
    }

    /** Throws with every fault in the file. Any warning is recorded. */
    public static List<Source> read(SourceText file, List<String> tables, Problems problems) {
        Query.refusePasswords(file);
        List<Source> sources = new ArrayList<>();
        if (file.text().lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"))) {
            return sources;
        }
        Section root = new Section(YamlParser.parse(file, problems), "data.yaml", tables, problems);
        for (String table : tables) {
            root.optional(table, node -> entries(table, "", node, problems)).ifPresent(sources::addAll);
        }
        problems.throwIfErrors();
        return sources;
    }

    private static List<Source> entries(String table, String key, YamlNode node, Problems problems) {
        if (node instanceof Sequence list) {
            return list.items().stream()
                    .flatMap(item -> entries(table, key, item, problems).stream())
                    .toList();
        }
        if (node instanceof Scalar) {
            return List.of(Source.plain(table, Optional.of(node.asScalar())).keyed(key));
        }
        Mapping pairs = node.asMapping();
        if (key.isEmpty() && isListedById(table, pairs::has)) {
            return pairs.entries().stream()
                    .flatMap(entry -> entries(table, entry.name(), entry.value(), problems).stream())
                    .toList();
        }
        Section section = new Section(pairs, (table + " " + key).strip(), KEYS, problems);
        SourcesReader reader = new SourcesReader(section);
        return List.of(new Source(
                table,
                key,
                section.optionalValue("file", name -> name),
                Query.read(section),
                reader.format(),
                reader.columns(),
                section.optional("where", filter -> filter instanceof Mapping ? filter : filter.asScalar()),
                section.optionalValue("base", code -> base(table, code)).filter(code -> !code.equals("USD")),
                section.optional("join", YamlNode::asScalars).orElse(List.of())));
    }

    /** A series may be called anything, even {@code base} or {@code user}. */
    static boolean isListedById(String table, Predicate<String> hasKey) {
        return KEYED.contains(table)
                && (table.equals("series") ? TELLING_KEYS : KEYS).stream().noneMatch(hasKey)
                && !(hasKey.test("database") && hasKey.test("query"));
    }

    private static String base(String table, Scalar code) {
        if (!table.equals("fx")) {
            throw code.error("only the fx table has a base");
        }
        if (!code.text().matches("[A-Za-z]{3}")) {
            throw code.error("a base is a currency's three letters, such as EUR");
        }
        return code.text().toUpperCase(Locale.ROOT);
    }

    private FileFormat format() {
        return new FileFormat(
                section.optionalValue("sheet", name -> name),
                section.optionalValue(
                        "header_row",
                        row -> row.text().matches("(?i)none|no|false|0")
                                ? FileFormat.NO_HEADER
                                : row.wholeNumber(1, 1000)),
                section.optionalValue("encoding", SourcesReader::encoding),
                section.optionalValue("delimiter", SourcesReader::delimiter),
                section.optionalValue("decimal", mark -> switch (mark.text()) {
                    case "." -> DecimalMark.POINT;
                    case "," -> DecimalMark.COMMA;
                    default -> mark.keyword(DecimalMark.class);
                }),
                section.optional(
                                "date_format",
                                node -> node instanceof Mapping
                                        ? byColumn("date_format", SourcesReader::dateOrder)
                                        : Map.of("", dateOrder(node)))
                        .orElse(Map.of()),
                section.optional("date_from_name", SourcesReader::dateOrder),
                section.optionalValue("time_zone", SourcesReader::zone));
    }

    private ColumnMap columns() {
        List<Scalar> inverted = section.optional("invert", YamlNode::asScalars).orElse(List.of());
        mentions.addAll(inverted);
        ColumnMap columns = new ColumnMap(
                byColumn("columns", node -> {
                    if (node.asScalars().isEmpty()) {
                        throw node.error("name at least one of the file's columns");
                    }
                    return node.asScalars();
                }),
                byColumn("computed", YamlNode::asScalar),
                byColumn("values", SourcesReader::replacements),
                byColumn("defaults", YamlNode::asScalar),
                byColumn("scale", SourcesReader::scale),
                inverted.stream().map(name -> Names.snake(name.text())).collect(Collectors.toSet()),
                section.optional("ignore", YamlNode::asScalars).orElse(List.of()),
                mentions);
        columns.computed().keySet().stream()
                .filter(name -> columns.from().containsKey(name)
                        || columns.values().containsKey(name)
                        || columns.scales().containsKey(name)
                        || columns.inverted().contains(name))
                .forEach(name -> section.errorAt(
                        "computed",
                        "'" + name + "' is computed, so it cannot be under columns, values, scale or invert too"));
        return columns;
    }

    private <T> Map<String, T> byColumn(String key, Function<YamlNode, T> reader) {
        Map<String, T> read = new LinkedHashMap<>();
        section.eachEntry(key, entry -> {
            mentions.add(entry.key());
            read.put(Names.snake(entry.name()), reader.apply(entry.value()));
        });
        return read;
    }

    private static Map<String, String> replacements(YamlNode node) {
        Map<String, String> replacements = new HashMap<>();
        for (Mapping.Entry entry : node.asMapping().entries()) {
            Scalar value =
                    entry.value() instanceof Scalar text ? text : entry.value().asScalar();
            replacements.put(entry.name().toLowerCase(Locale.ROOT), value.text());
        }
        return replacements;
    }

    private static double scale(YamlNode node) {
        double factor = node.asScalar().number();
        if (factor <= 0) {
            throw node.error("a scale must be above zero");
        }
        return factor;
    }

    private static DateOrder dateOrder(YamlNode node) {
        return DateOrder.of(node.asScalar().text())
                .orElseThrow(() ->
                        node.error("this is not a date format", "write it like dd/MM/yyyy, MM/dd/yy or yyyyMMdd"));
    }

    private static Charset encoding(Scalar name) {
        try {
            return Charset.forName(name.text());
        } catch (IllegalArgumentException e) {
            throw name.error(
                    "unknown encoding '" + name.text() + "'", "write it like utf-8, windows-1250 or shift_jis");
        }
    }

    private static char delimiter(Scalar name) {
        String text = name.text();
        if (text.length() == 1 && !text.equals("\"")) {
            return text.charAt(0);
        }
        return Optional.ofNullable(DELIMITERS.get(text.toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> name.error("a delimiter is one character, or comma, semicolon, tab, pipe or space"));
    }

    private static ZoneId zone(Scalar name) {
        try {
            return ZoneId.of(name.text());
        } catch (DateTimeException e) {
            throw name.error("unknown time zone '" + name.text() + "'", "write it like America/New_York or UTC");
        }
    }
}
