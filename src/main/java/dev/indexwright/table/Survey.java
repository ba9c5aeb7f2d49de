package dev.indexwright.table;

import dev.indexwright.table.file.Cells;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Looks for a cell that settles how a column is written, where a cell of it can be read in two ways.
 *
 * @param readings the conventions under which a text makes sense; none for a text that says nothing
 */
record Survey<C>(Function<String, Set<C>> readings) {

    /** Down the whole column, as far as it takes. */
    Optional<Evidence<C>> ofColumn(OpenPart part, Binding column, Set<C> open) {
        Search search = new Search(part.header(), column, open);
        part.scan(search);
        return search.found;
    }

    /** In the file's first rows. */
    Optional<Evidence<C>> ofSample(OpenPart part, Binding column, Set<C> open) {
        Search search = new Search(part.header(), column, open);
        Iterator<Cells> rows = part.sample().iterator();
        boolean more = true;
        while (more && rows.hasNext()) {
            more = search.test(rows.next());
        }
        return search.found;
    }

    /** In the file's other columns of the same kind, if all that say anything agree. */
    Optional<Evidence<C>> ofOtherColumns(OpenPart part, Predicate<ColumnType> kind, Set<C> open) {
        return unanimous(part.header().bindings().stream()
                .filter(other -> kind.test(other.type()))
                .flatMap(other -> ofSample(part, other, open).stream())
                .toList());
    }

    /** In the columns that stand for none of the table's, if all that say anything agree. */
    Optional<Evidence<C>> ofUnusedColumns(OpenPart part, Set<C> open) {
        Header header = part.header();
        return unanimous(header.columnsBesides(header.layout().names()).stream()
                .flatMap(other -> ofSample(part, header.bindings().get(other), open).stream())
                .toList());
    }

    Optional<Evidence<C>> unanimous(List<Evidence<C>> all) {
        return all.stream().map(Evidence::convention).distinct().count() == 1
                ? Optional.of(all.get(0))
                : Optional.empty();
    }

    private final class Search implements Predicate<Cells> {

        private final Header header;
        private final Binding column;
        private final Set<C> open;
        private Optional<Evidence<C>> found = Optional.empty();
        private String last = "";

        Search(Header header, Binding column, Set<C> open) {
            this.header = header;
            this.column = column;
            this.open = new HashSet<>(open);
        }

        @Override
        public boolean test(Cells row) {
            String text = column.written(row);
            if (!text.equals(last) && !column.isLiteral(row)) {
                last = text;
                Set<C> possible = readings.apply(text);
                if (!Collections.disjoint(open, possible) && open.retainAll(possible) && open.size() == 1) {
                    found = Optional.of(new Evidence<>(open.iterator().next(), header.at(row), column.title(), text));
                }
            }
            return found.isEmpty();
        }
    }
}
