package dev.indexwright.run;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Kinds;
import dev.indexwright.kind.Tables;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Layout;
import dev.indexwright.table.TableFormat;
import dev.indexwright.table.TableGuess;
import dev.indexwright.table.mapping.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Drafts a {@code data.yaml} for a folder of exports, tries it, and turns whatever is left open into comments. */
public final class DataSuggestion {

    private static final String INTRODUCTION = """
            # A first draft, from the headers of the files in this folder.
            # Settle each comment that starts with CHOOSE, and check the result with: indexwright inspect --data DIR
            """;
    private static final Pattern SETTING = Pattern.compile("`\\w+: \\{(.*?)}`");
    private static final Pattern BY_COLUMN = Pattern.compile("(\\w+): \\{(.*)}");
    private static final int MOST_CANDIDATES = 8;
    private static final int MOST_DOUBTS = 8;

    private final Path data;
    private final Optional<Definition> methodology;
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();

    private record Entry(String file, TableGuess guess) {}

    public DataSuggestion(Path data, Optional<Definition> methodology) {
        this.data = data;
        this.methodology = methodology;

        try (DataFolder folder = folder("")) {
            folder.candidates().forEach((name, file) -> {
                Problems faults = new Problems();
                List<TableGuess> guesses =
                        faults.attempt(() -> guesses(file, name, methodology)).orElse(List.of());
                guesses.forEach(guess -> entries.add(new Entry(name, guess)));
                if (guesses.isEmpty()) {
                    leftOut.add("CHOOSE: " + name + " is left out: "
                            + faults.list().stream()
                                    .map(Problem::message)
                                    .findFirst()
                                    .orElse("none of its titles is one that a table has")
                            + ".");
                }
            });
        }
        if (entries.isEmpty() && leftOut.isEmpty()) {
            throw new InputException(Location.of(data.toString()), "the folder has no file that could hold a table");
        }
    }

    /** The tables that a file seems to hold. The name is the one that {@code data.yaml} would give it. */
    public static List<TableGuess> guesses(Path file, String name, Optional<Definition> methodology) {
        List<Layout> layouts = Stream.concat(
                        Tables.formats(methodology).stream(),
                        methodology.isPresent()
                                ? Stream.empty()
                                : Kinds.all().stream().flatMap(kind -> kind.tables().stream()))
                .map(TableFormat::layout)
                .distinct()
                .toList();
        String stem = name.replaceFirst("\\..*", "");
        List<Layout> own = layouts.stream()
                .filter(layout -> layout.name().equalsIgnoreCase(stem))
                .toList();
        return TableGuess.of(file, name, own.isEmpty() ? layouts : own);
    }

    private DataFolder folder(String draft) {
        Path file = data.resolve("data.yaml");
        return new DataFolder(
                data,
                Tables.names(),
                Optional.of(new SourceText(file.toString(), file, draft)),
                (stage, done, total) -> {});
    }

    public String text() {
        StringBuilder text = new StringBuilder(INTRODUCTION);
        entries.stream()
                .collect(Collectors.groupingBy(entry -> entry.guess().table(), LinkedHashMap::new, Collectors.toList()))
                .forEach((table, some) -> {
                    text.append('\n').append(table).append(":\n");
                    for (Entry entry : some) {
                        List<String> lines = new ArrayList<>(settings(entry));
                        comments(entry).forEach(comment -> lines.add(comment(comment)));
                        for (int line = 0; line < lines.size(); line++) {
                            text.append(some.size() == 1 ? "  " : line == 0 ? "  - " : "    ")
                                    .append(lines.get(line))
                                    .append('\n');
                        }
                    }
                });
        leftOut.forEach(remark -> text.append('\n').append(comment(remark)).append('\n'));
        return text.toString();
    }

    /** A user's text must not end the comment. */
    private static String comment(String text) {
        return "# " + text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
    }

    private static List<String> settings(Entry entry) {
        String sheet = entry.guess().sheet();
        return Stream.concat(
                        Stream.of("file: " + Source.quoted(entry.file())),
                        Stream.of("sheet: " + Source.quoted(sheet)).filter(any -> !sheet.isEmpty()))
                .toList();
    }

    /** The choices under one key stand together at the end, because YAML takes a key only once. */
    private List<String> comments(Entry entry) {
        List<String> comments = new ArrayList<>();
        Map<String, List<String>> choices = new LinkedHashMap<>();
        BiConsumer<String, String> offer = (key, line) ->
                choices.computeIfAbsent(key, any -> new ArrayList<>()).add("  " + line);
        TableGuess guess = entry.guess();
        if (!guess.rivals().isEmpty()) {
            comments.add("CHOOSE: it could as well hold " + String.join(" or ", guess.rivals()) + ".");
        }
        if (!guess.lacking().isEmpty()) {
            comments.add("CHOOSE: it lacks " + String.join(", ", guess.lacking().keySet())
                    + ". Name the file's column for each, or give every row one value.");
        }
        guess.lacking().forEach((column, titles) -> {
            titles.stream()
                    .findFirst()
                    .ifPresent(title -> offer.accept(
                            "columns",
                            column + ": " + Source.quoted(title)
                                    + (titles.size() == 1
                                            ? ""
                                            : titles.stream()
                                                    .skip(1)
                                                    .limit(MOST_CANDIDATES)
                                                    .collect(Collectors.joining(", ", "   # or ", "")))));
            offer.accept("defaults", column + ": ...");
        });
        for (Problem doubt : doubts(entry).stream().limit(MOST_DOUBTS).toList()) {
            List<String> settings = SETTING.matcher(doubt.hint())
                    .results()
                    .map(setting -> setting.group(1))
                    .toList();
            comments.add((doubt.isError() || !settings.isEmpty() ? "CHOOSE: " : "Check: ")
                    + (doubt.location().line() > 0
                            ? "at line " + doubt.location().line() + ", "
                            : "") + doubt.message() + ".");
            settings.stream()
                    .filter(setting -> !BY_COLUMN.matcher(setting).matches())
                    .forEach(comments::add);
            settings.stream()
                    .map(BY_COLUMN::matcher)
                    .filter(Matcher::matches)
                    .forEach(setting -> offer.accept(setting.group(1), setting.group(2)));
        }
        choices.forEach((key, lines) -> {
            comments.add(key + ":");
            comments.addAll(lines);
        });
        return comments;
    }

    /** What a reading of this entry alone finds, apart from the columns that it lacks. */
    private List<Problem> doubts(Entry entry) {
        String table = entry.guess().table();
        Problems found = new Problems();
        try (DataFolder folder = folder(table + ": {" + String.join(", ", settings(entry)) + "}")) {
            found.check(() -> new Inspector(folder, methodology)
                    .table(table, cells -> {})
                    .problems()
                    .forEach(found::add));
        }
        Set<String> hints = new HashSet<>();
        return found.list().stream()
                .filter(problem -> entry.guess().lacking().keySet().stream()
                        .noneMatch(column -> problem.hint().contains("{" + column + ":")))
                .filter(problem -> hints.add(problem.hint()))
                .toList();
    }
}
