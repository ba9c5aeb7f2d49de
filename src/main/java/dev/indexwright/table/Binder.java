package dev.indexwright.table;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.table.mapping.ColumnMap;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import dev.indexwright.yaml.Scalar;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides which of a file's columns is which of a table's. */
final class Binder {

    private final Layout layout;
    private final Part part;
    private final Source source;
    private final Location location;
    private final List<String> titles;
    private final List<Optional<ColumnNames.Match>> matches;

    Binder(Layout layout, Part part, Location location, List<String> titles) {
        this.layout = layout;
        this.part = part;
        this.source = part.source();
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
    Optional<Binding> bind(Column column) {
        List<Scalar> named = source.columns().from().getOrDefault(column.name(), List.of());
        boolean computed = source.columns().computed().containsKey(column.name());
        Optional<String> fixed = computed
                ? Optional.empty()
                : named.isEmpty()
                        ? statedInName(column)
                        : partition(named.get(0).text()).filter(any -> named.size() == 1);
        List<Integer> positions = computed || fixed.isPresent()
                ? List.of()
                : named.isEmpty()
                        ? recognised(column)
                        : named.stream()
                                .map(name -> position(name.text(), name.location()))
                                .toList();
        Optional<Binding.Default> otherwise = fixed.map(text -> new Binding.Default(text, location))
                .or(() -> Optional.ofNullable(source.columns().defaults().get(column.name()))
                        .map(value -> new Binding.Default(value.text(), value.location())))
                .or(() -> positions.isEmpty() && !computed
                        ? implied(column).map(text -> new Binding.Default(text, location))
                        : Optional.empty());
        if (computed) {
            return Optional.of(new Binding(
                    column.name(), "computed " + column.name(), column.type(), positions, Map.of(), otherwise));
        }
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

    /** The date that {@code date_from_name} asks for. A list of securities has it as its {@code as_of}. */
    private Optional<String> statedInName(Column column) {
        return source.format()
                .dateInName()
                .filter(any -> column.name().equals(layout.find("date").isPresent() ? "date" : "as_of"))
                .map(order -> NameDates.find(part.file(), order)
                        .map(LocalDate::toString)
                        .orElseThrow(() -> new InputException(
                                Location.of(location.file()),
                                "the file's name does not have one date that is written " + order,
                                "data.yaml's date_from_name says that it has")));
    }

    /** What a folder such as {@code currency=EUR} gives for a column that the file itself lacks. */
    Optional<String> partition(String name) {
        return part.partitions().entrySet().stream()
                .filter(pair -> Names.fold(pair.getKey()).equals(Names.fold(name))
                        && positions(title -> Names.fold(title).equals(Names.fold(name)))
                                .isEmpty())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** An exchange rate listed under its currency needs no such column, nor a file named after its day a date. */
    private Optional<String> implied(Column column) {
        ColumnNames names = new ColumnNames(layout, source.columns());
        if (column.name().equals("currency") && !source.key().isEmpty()) {
            return Optional.of(source.key());
        }
        return part.partitions().entrySet().stream()
                .filter(pair -> names.match(pair.getKey())
                        .filter(match -> match.column().equals(column))
                        .isPresent())
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> column.name().equals("date")
                                && layout.form() == Layout.Form.BY_ID
                                && source.query().isEmpty()
                        ? NameDates.find(part.file(), source.format().dateOrder("date"))
                        : Optional.empty());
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
                throw rivals(column, kept.get(0), kept.get(1));
            }
            if (!kept.isEmpty()) {
                return kept;
            }
        }
        // A file with a column for each currency, of which an entry takes the one that it is listed under.
        return layout.form() == Layout.Form.BY_CURRENCY
                        && column.name().equals("rate")
                        && !source.key().isEmpty()
                ? positions(source.key()::equalsIgnoreCase).stream().limit(1).toList()
                : List.of();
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

    private InputException rivals(Column column, int one, int other) {
        String first = titles.get(one);
        String second = titles.get(other);
        if (first.equalsIgnoreCase(second)) {
            return new InputException(
                    location,
                    "two columns are named '" + first + "'",
                    "they are columns %d and %d; say which in data.yaml: %s"
                            .formatted(
                                    one + 1,
                                    other + 1,
                                    source.line("columns: {" + column.name() + ": " + (one + 1) + "}")));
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
        OptionalInt numbered = ColumnMap.position(name);
        if (found.isEmpty() && numbered.isPresent()) {
            if (numbered.getAsInt() >= titles.size()) {
                throw new InputException(
                        where,
                        location.file() + " has only " + Numbers.count(titles.size(), "column"),
                        location.line() == 0
                                ? ""
                                : "line " + location.line()
                                        + " is taken for its header; if it has none, say `header_row: none`");
            }
            return numbered.getAsInt();
        }
        if (found.size() != 1) {
            throw new InputException(
                    where,
                    location.file() + (found.isEmpty() ? " has no column '" : " has more than one column '") + name
                            + "'",
                    found.isEmpty()
                            ? Suggestions.hint(name, titles)
                            : "give its position instead: "
                                    + found.stream()
                                            .map(position -> String.valueOf(position + 1))
                                            .collect(Collectors.joining(" or ")));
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
