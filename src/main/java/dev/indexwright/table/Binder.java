package dev.indexwright.table;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.Names;
import dev.indexwright.yaml.Scalar;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides which of a file's columns is which of a table's. */
final class Binder {

    private static final Pattern DATE_IN_NAME =
            Pattern.compile("(?<!\\d)(?:(?:19|20)\\d{6}|\\d{1,4}[-_.]\\d\\d?[-_.]\\d{2,4})(?!\\d)");

    private final Layout layout;
    private final Source source;
    private final Location location;
    private final List<String> titles;
    private final List<Optional<ColumnNames.Match>> matches;

    Binder(Layout layout, Source source, Location location, List<String> titles) {
        this.layout = layout;
        this.source = source;
        this.location = location;
        this.titles = titles;
        this.matches = titles.stream()
                .map(new ColumnNames(layout, source.columns())::match)
                .toList();
    }

    /** One of the file's columns, under its own name. */
    Binding plain(int position) {
        String title = titles.get(position);
        return new Binding(Names.snake(title), title, layout.others(), List.of(position), Map.of(), Optional.empty());
    }

    /** Empty if the file lacks the column. Throws if two of its columns have an equal claim. */
    Optional<Binding> bind(Column column, Path file) {
        List<Scalar> named = source.columns().from().getOrDefault(column.name(), List.of());
        List<Integer> positions = named.isEmpty()
                ? recognised(column)
                : named.stream()
                        .map(name -> position(name.text(), name.location()))
                        .toList();
        Optional<Binding.Default> otherwise = Optional.ofNullable(
                        source.columns().defaults().get(column.name()))
                .map(value -> new Binding.Default(value.text(), value.location()))
                .or(() -> positions.isEmpty() ? implied(column, file) : Optional.empty());
        if (positions.isEmpty() && otherwise.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Binding(
                column.name(),
                positions.isEmpty()
                        ? column.name()
                        : positions.stream().map(titles::get).collect(Collectors.joining(" + ")),
                column.type(),
                positions,
                source.columns().values().getOrDefault(column.name(), Map.of()),
                otherwise));
    }

    /** An exchange rate listed under its currency needs no such column, nor a file named after its day a date. */
    private Optional<Binding.Default> implied(Column column, Path file) {
        if (column.name().equals("currency") && !source.key().isEmpty()) {
            return Optional.of(new Binding.Default(source.key(), location));
        }
        List<String> days = DATE_IN_NAME
                .matcher(String.valueOf(file.getFileName()))
                .results()
                .map(day -> day.group().replace('_', '-'))
                .toList();
        return column.name().equals("date") && layout.form() == Layout.Form.BY_ID && days.size() == 1
                ? Optional.of(new Binding.Default(days.get(0), location))
                : Optional.empty();
    }

    private List<Integer> recognised(Column column) {
        for (ColumnNames.Closeness closeness : ColumnNames.Closeness.values()) {
            Optional<ColumnNames.Match> wanted = Optional.of(new ColumnNames.Match(column, closeness));
            List<Integer> found = IntStream.range(0, titles.size())
                    .filter(position -> matches.get(position).equals(wanted))
                    .boxed()
                    .toList();
            List<Integer> kept = preferred(column, found);
            if (kept.size() > 1) {
                throw rivals(column, titles.get(kept.get(0)), titles.get(kept.get(1)));
            }
            if (!kept.isEmpty()) {
                return kept;
            }
        }
        return List.of();
    }

    /** A security's name changes no number, so any will do. Of several prices, the close is the one, and adjusted if that may be. */
    private List<Integer> preferred(Column column, List<Integer> found) {
        for (String close :
                column.name().matches("value|price") ? List.of("adj(usted)?close", "close") : List.<String>of()) {
            List<Integer> closes = found.stream()
                    .filter(position -> Names.fold(titles.get(position)).matches(close))
                    .toList();
            if (!closes.isEmpty()
                    && (column.name().equals("value")
                            || found.stream()
                                    .allMatch(position ->
                                            Names.fold(titles.get(position)).contains("close")))) {
                return closes;
            }
        }
        return column.name().equals("name") ? found.stream().limit(1).toList() : found;
    }

    private InputException rivals(Column column, String first, String second) {
        if (first.equalsIgnoreCase(second)) {
            return new InputException(
                    location,
                    "two columns are named '" + first + "'",
                    "rename the one that is not meant; tables that stand side by side need a file each");
        }
        return new InputException(
                location,
                "both '" + first + "' and '" + second + "' could be the column '" + column.name() + "'",
                "say which in data.yaml: "
                        + source.line("columns: {" + column.name() + ": " + Source.quoted(first) + "}"));
    }

    /** Of a column that {@code data.yaml} names. */
    int position(String name, Location where) {
        List<Integer> found = positions(name::equalsIgnoreCase);
        if (found.isEmpty()) {
            found = positions(title -> Names.fold(title).equals(Names.fold(name)));
        }
        if (found.size() != 1) {
            throw new InputException(
                    where,
                    location.file() + (found.isEmpty() ? " has no column '" : " has more than one column '") + name
                            + "'",
                    found.isEmpty() ? Suggestions.hint(name, titles) : "rename or delete one");
        }
        return found.get(0);
    }

    private List<Integer> positions(Predicate<String> test) {
        return IntStream.range(0, titles.size())
                .filter(position -> test.test(titles.get(position)))
                .boxed()
                .toList();
    }
}
