package dev.indexwright.table;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.table.file.Cells;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.Names;
import dev.indexwright.yaml.Scalar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A file's columns, and which of the table's each is. Columns are known by number: the file's own come first. */
public final class Header {

    /** The number of a column that the file does not have. Its cells read as empty. */
    public static final int ABSENT = -1;

    private static final int MOST_LISTED = 12;

    private final Layout layout;
    private final Source source;
    private final Part part;
    private final Location location;
    private final Heading heading;
    private final Binder binder;
    private final List<Binding> bindings = new ArrayList<>();
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Map<String, InputException> faults = new HashMap<>();

    /** For each id of a wide file, the number of the column that stands for each of the table's. */
    private final List<Map<Integer, Integer>> slices = new ArrayList<>();

    /** For each of the table's columns whose cells may come from outside the row, what to say of that. */
    private final Map<String, String> origins = new HashMap<>();

    /** The sample is of the first rows below the heading. */
    Header(Layout layout, Part part, Heading heading, List<Cells> sample) {
        this.layout = layout;
        this.source = part.source();
        this.part = part;
        this.location = Location.of(part.file().toString(), heading.row().line());
        source.columns().computed().forEach((name, formula) -> origins.put(name, "computed as " + formula.text()));
        this.heading = heading;
        this.binder = new Binder(layout, part, location, heading.titles());
        IntStream.range(0, heading.titles().size()).mapToObj(binder::plain).forEach(bindings::add);
        for (Column column : layout.columns()) {
            try {
                binder.bind(column).ifPresent(binding -> numbers.put(column.name(), add(binding)));
            } catch (InputException e) {
                faults.put(column.name(), e);
            }
        }
        findIds(new IdColumns(this, sample));
    }

    private void findIds(IdColumns ids) {
        List<IdColumns.Slice> wide = ids.slices();
        Optional<String> own = wide.isEmpty() ? ids.ofFile() : Optional.empty();
        if ((own.isPresent() || !wide.isEmpty()) && !mentions("date")) {
            numbers.put(
                    "date",
                    add(new Binding(
                            "date", "date", ColumnType.DATE, List.of(ids.datePosition()), Map.of(), Optional.empty())));
        }
        own.ifPresent(id -> numbers.put(layout.names().get(1), add(idOf(id))));
        if (!wide.isEmpty()) {
            layout.names().stream().skip(1).forEach(name -> {
                numbers.remove(name);
                faults.remove(name);
            });
            wide.forEach(this::add);
        }
    }

    private void add(IdColumns.Slice slice) {
        Binder own = new Binder(layout, part, location, slice.titles());
        Map<Integer, Integer> columns = new HashMap<>();
        for (Column column : layout.columns().subList(1, layout.columns().size())) {
            Optional<Binding> found = column.equals(layout.columns().get(1))
                    ? Optional.of(idOf(slice.id()))
                    : own.bind(column).map(binding -> binding.titled(slice.id() + " " + binding.title()));
            found.map(this::add)
                    .ifPresent(number -> columns.put(numbers.computeIfAbsent(column.name(), first -> number), number));
        }
        slices.add(columns);
    }

    private int add(Binding binding) {
        bindings.add(binding);
        return bindings.size() - 1;
    }

    private Binding idOf(String written) {
        return fixed(layout.names().get(1), translatedId(written));
    }

    /** An id or a currency from the header or the file's name, as {@code data.yaml} would have it. */
    String translatedId(String written) {
        return source.columns()
                .values()
                .getOrDefault(layout.names().get(1), Map.of())
                .getOrDefault(written.toLowerCase(Locale.ROOT), written);
    }

    private Binding fixed(String name, String text) {
        return new Binding(
                name, name, ColumnType.TEXT, List.of(), Map.of(), Optional.of(new Binding.Default(text, location)));
    }

    /** Lets a joined file fill one of the table's columns. */
    void borrow(Column column, Path lender) {
        numbers.computeIfAbsent(
                column.name(),
                name -> add(new Binding(name, name, column.type(), List.of(), Map.of(), Optional.empty())));
        origins.putIfAbsent(column.name(), "joined from " + TableFiles.name(lender));
    }

    /** Whether a column is computed, or filled from a joined file. */
    boolean isSupplied(String name) {
        return origins.containsKey(name);
    }

    Optional<String> origin(String name) {
        return Optional.ofNullable(origins.get(name));
    }

    /** Whether the file has a column for each id. Each of its rows is then read once for each id that has a figure in it. */
    public boolean isWide() {
        return !slices.isEmpty();
    }

    List<Map<Integer, Integer>> slices() {
        return slices;
    }

    /** Whether the file has a column of the table, or several that could be it. */
    boolean mentions(String name) {
        return numbers.containsKey(name) || faults.containsKey(name);
    }

    public Location location() {
        return location;
    }

    /** One of the table's columns. Throws if it cannot be told which of the file's it is. */
    public int column(String name) {
        InputException fault = faults.get(name);
        if (fault != null) {
            throw fault;
        }
        return numbers.getOrDefault(name, ABSENT);
    }

    public boolean has(String name) {
        return column(name) != ABSENT;
    }

    /** What the file calls a column. */
    public String title(int column) {
        return bindings.get(column).title();
    }

    /** The file's named columns, apart from those that stand for the given columns of the table. */
    public List<Integer> columnsBesides(Collection<String> names) {
        Set<Integer> taken = names.stream()
                .filter(numbers::containsKey)
                .flatMap(name -> bindings.get(column(name)).positions().stream())
                .collect(Collectors.toSet());
        return IntStream.range(0, heading.titles().size())
                .filter(column -> !taken.contains(column) && !title(column).isEmpty())
                .boxed()
                .toList();
    }

    /** The titles of the columns that stand for none of the table's. */
    public List<String> unused() {
        return isWide()
                ? List.of()
                : columnsBesides(layout.names()).stream().map(this::title).toList();
    }

    /**
     * For each of the file's columns, what another row of the header says it is about: the row that starts with {@code Ticker},
     * else the first above the main row that has names of its own. Empty if there is no such row.
     */
    public List<String> subjects() {
        ColumnNames names = new ColumnNames(layout, source.columns());
        Optional<Cells> row = heading.more().stream()
                .filter(each -> each.text(0).equalsIgnoreCase("ticker"))
                .findFirst()
                .or(() -> heading.more().stream()
                        .filter(each -> each.line() < location.line()
                                && (each.text(0).isEmpty()
                                        || names.column(each.text(0)).isPresent())
                                && each.filled().stream()
                                        .anyMatch(text -> names.column(text).isEmpty()))
                        .findFirst());
        List<String> subjects = new ArrayList<>();
        for (int column = 0; row.isPresent() && column < heading.titles().size(); column++) {
            String label = row.get().text(column);
            subjects.add(label.isEmpty() && column > 0 && !title(column).isEmpty() ? subjects.get(column - 1) : label);
        }
        return subjects;
    }

    /** Whether a title is one by which a column of the table is known. */
    public boolean isCalled(String name, String title) {
        return new ColumnNames(layout, source.columns())
                .column(title)
                .map(Column::name)
                .equals(Optional.of(name));
    }

    /** The series or currency that the whole file is about, by its name in a folder or by {@code data.yaml}; else empty. */
    public String key() {
        return source.key();
    }

    /** Advice that ends with the line to add to {@code data.yaml}. */
    public String advice(String lead, String setting) {
        return lead + " in data.yaml: " + source.line(setting);
    }

    /** Throws, naming every required column that is absent. */
    public void require() {
        require(layout.columns().stream()
                .filter(Column::required)
                .map(Column::name)
                .toList());
    }

    public void require(List<String> names) {
        Problems problems = new Problems();
        for (String name : names) {
            problems.check(() -> {
                if (!has(name)) {
                    problems.error(
                            location, "the " + layout.name() + " table has no column '" + name + "'", hint(name));
                }
            });
        }
        problems.throwIfErrors();
    }

    /** What to do about an absent column. */
    public String hint(String name) {
        List<String> unused = unused();
        if (name.equals("date")
                && source.query().isEmpty()
                && TableFiles.name(part.file()).matches(".*\\d{4}.*")
                && unused.stream().noneMatch(title -> Names.fold(title).contains("date"))) {
            return advice("if the file's name has the date, say how it is written", "date_from_name: ddMMyyyy");
        }
        return Suggestions.closest(name, unused)
                .map(near -> advice(
                        "is '" + near + "' meant to be it? Then say so",
                        "columns: {" + name + ": " + Source.quoted(near) + "}"))
                .orElseGet(() -> unused.isEmpty()
                        ? advice("add it, or give every row one value", "defaults: {" + name + ": ...}")
                        : advice("if it is one of " + listed(unused) + ", say which", "columns: {" + name + ": ...}")
                                + "; `defaults` gives every row one value, and `computed` works it out");
    }

    private static String listed(List<String> titles) {
        return titles.stream().limit(MOST_LISTED).map(Names::abridge).collect(Collectors.joining(", "))
                + (titles.size() > MOST_LISTED ? ", ..." : "");
    }

    /** An optional column that is misspelt would otherwise be ignored without a word. */
    public void warnOfSlips(Problems problems, Collection<String> optional) {
        List<String> unused = unused().stream().map(Names::snake).toList();
        optional.stream()
                .filter(name -> !has(name))
                .forEach(name -> Suggestions.slip(name, unused)
                        .ifPresent(near -> problems.warning(
                                location, "column '" + near + "' is not used", "did you mean '" + name + "'?")));
    }

    public void warnOfSlips(Problems problems) {
        warnOfSlips(problems, layout.names());
    }

    /** A column that {@code data.yaml} names, by the file's name for it or else by ours. */
    int named(String name, Location where) {
        boolean theirs =
                heading.titles().stream().anyMatch(title -> Names.fold(title).equals(Names.fold(name)));
        Integer ours = numbers.get(Names.snake(name));
        if (ours != null && (!theirs || title(ours).equalsIgnoreCase(name))) {
            return ours;
        }
        return binder.partition(name).map(text -> add(fixed(name, text))).orElseGet(() -> binder.position(name, where));
    }

    List<Binding> bindings() {
        return bindings;
    }

    /** Of the table's columns that the file has. */
    List<Binding> bound() {
        return numbers.values().stream().map(bindings::get).toList();
    }

    Layout layout() {
        return layout;
    }

    Source source() {
        return source;
    }

    Heading heading() {
        return heading;
    }

    Location at(Cells row) {
        return Location.of(location.file(), row.line());
    }

    Part part() {
        return part;
    }

    Path file() {
        return part.file();
    }

    /** The file's column that {@code data.yaml} gives for one of the table's. */
    public Optional<String> mapped(String name) {
        return source.columns().from().getOrDefault(name, List.of()).stream()
                .findFirst()
                .map(Scalar::text);
    }
}
