package dev.indexwright.kind;

import dev.indexwright.result.StoppedIndex;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What a page says of where its results came from.
 *
 * @param invented whether the data folder says that its data is invented
 * @param names gives a security's name by its id; empty if it has none
 */
public record Origin(Manifest manifest, boolean invented, UnaryOperator<String> names) {

    public static Origin of(Provenance provenance, List<StoppedIndex> stopped, List<String> notices) {
        return new Origin(
                Manifest.of(provenance, stopped, notices), Sample.isInvented(provenance.data()), provenance.names());
    }

    public String nameOf(String id) {
        return names.apply(id);
    }
}
