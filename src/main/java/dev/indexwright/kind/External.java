package dev.indexwright.kind;

import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.Publication;
import java.util.List;

/**
 * Another methodology, some of whose series this one is built on. It is calculated first, in the same run and on the same data.
 *
 * @param name its file's, which stands before a slash in the names of its indices and series
 */
public record External(String name, Definition methodology, List<Wanted> series) {
    /** One series of one of its indices, by the id under which it is read like a series of the data. */
    public record Wanted(String id, Listing index, Publication publication) {}

    public String qualified(String index) {
        return name + "/" + index;
    }

    /** The indices that are read, with only the series that are. */
    public List<Listing> listings() {
        return series.stream()
                .map(Wanted::index)
                .distinct()
                .map(index -> new Listing(
                        qualified(index.id()),
                        index.name(),
                        index.history(),
                        series.stream()
                                .filter(one -> one.index().equals(index))
                                .map(Wanted::publication)
                                .toList()))
                .toList();
    }
}
