package dev.indexwright.table;

import dev.indexwright.table.file.Cells;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the ids of a file of daily figures that has no column of them: in its header, or in its name. */
final class IdColumns {
    private final Layout layout;
    private final Source source;
    private final Header plain;
    private final List<Cells> sample;
    private final ColumnNames names;

    /** One id's cells in every row. The titles are the file's, with those of every other id's columns left empty. */
    record Slice(String id, List<String> titles) {}

    /** The header is the file's, read as if each row had an id. */
    IdColumns(Header plain, List<Cells> sample) {
        this.layout = plain.layout();
        this.source = plain.source();
        this.plain = plain;
        this.sample = sample;
        this.names = new ColumnNames(layout, source.columns());
    }

    private boolean lacksIds() {
        return (layout.form() == Layout.Form.BY_ID || layout.form() == Layout.Form.BY_CURRENCY)
                && !plain.mentions(layout.names().get(1))
                && !sample.isEmpty();
    }

    private boolean mayBeAnId(String title) {
        return layout.form() == Layout.Form.BY_ID || plain.translatedId(title).matches("[A-Z]{3}");
    }

    private String figure() {
        return layout.names().get(2);
    }

    /** None unless the file is wide. */
    List<Slice> slices() {
        if (!lacksIds() || !hasARowADay()) {
            return List.of();
        }
        List<String> titles = plain.heading().titles();
        List<String> subjects = plain.subjects();
        List<Integer> others = IntStream.range(0, titles.size())
                .filter(position -> position != datePosition())
                .boxed()
                .toList();
        // yfinance and Bloomberg put the ids on a row of their own, above or below the names of the figures.
        List<Slice> named = others.stream()
                .filter(position ->
                        !subjects.isEmpty() && !subjects.get(position).isEmpty() && isFigure(titles.get(position)))
                .map(subjects::get)
                .distinct()
                .map(id -> new Slice(
                        id,
                        only(
                                position -> position != datePosition()
                                        && subjects.get(position).equals(id),
                                titles::get)))
                .toList();
        if (!named.isEmpty()
                || plain.mentions(figure())
                || others.stream().map(titles::get).noneMatch(this::mayBeAnId)
                || others.stream().map(titles::get).anyMatch(title -> isPartOfABar(title) && !title.equals("OPEN"))) {
            return named;
        }
        String title = plain.mapped(figure()).orElse(figure());
        return others.stream()
                .filter(position -> !titles.get(position).isEmpty()
                        && !isIgnored(titles.get(position))
                        && !holdsOnlyWords(position))
                .map(position -> new Slice(titles.get(position), only(position::equals, any -> title)))
                .toList();
    }

    /** The id that a file with one row a day, and no ids, is named after. */
    Optional<String> ofFile() {
        String stem = TableFiles.tableName(plain.file());
        return Optional.of(stem)
                .filter(any -> lacksIds()
                        && !stem.isEmpty()
                        && mayBeAnId(stem)
                        && !stem.equalsIgnoreCase(layout.name())
                        && hasARowADay());
    }

    /** Negative if the file has no dates. pandas leaves their column, the first, without a name. */
    int datePosition() {
        List<String> titles = plain.heading().titles();
        return IntStream.range(0, titles.size())
                .filter(position -> names.column(titles.get(position))
                        .filter(column -> column.name().equals("date"))
                        .isPresent())
                .findFirst()
                .orElse(titles.get(0).isEmpty() ? 0 : -1);
    }

    /** A file whose dates repeat has its ids in a column that was not recognised, and the user must be told so. */
    private boolean hasARowADay() {
        int date = datePosition();
        return date >= 0
                && 2 * sample.stream().map(row -> row.text(date)).distinct().count() > sample.size();
    }

    private boolean isFigure(String title) {
        return names.column(title)
                .filter(column -> column.name().equals(figure()))
                .isPresent();
    }

    private static boolean isPartOfABar(String title) {
        return Names.fold(title).matches("(adj(usted)?)?(open|high|close)|volume");
    }

    private boolean holdsOnlyWords(int position) {
        return sample.stream()
                .allMatch(row -> row.text(position).matches("\\p{L}[\\p{L} ]*")
                        && !ColumnType.AMOUNT.meansEmpty(row.text(position)));
    }

    private boolean isIgnored(String title) {
        return source.columns().ignored().stream()
                .anyMatch(name -> Names.fold(name.text()).equals(Names.fold(title)));
    }

    private List<String> only(IntPredicate kept, IntFunction<String> title) {
        return IntStream.range(0, plain.heading().titles().size())
                .mapToObj(position -> kept.test(position) ? title.apply(position) : "")
                .toList();
    }
}
