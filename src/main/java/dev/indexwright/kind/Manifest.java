package dev.indexwright.kind;

import dev.indexwright.result.StoppedIndex;
import dev.indexwright.source.Fingerprint;
import dev.indexwright.source.Shipped;
import java.util.List;

/** The content of {@code manifest.json}. */
public record Manifest(
        String engine,
        String version,
        String name,
        Provenance.Arguments arguments,
        boolean partial,
        List<StoppedIndex> stopped,
        List<String> notices,
        List<Fingerprint> methodology,
        List<Fingerprint> rules,
        List<Fingerprint> inputs) {

    public static Manifest of(Provenance provenance, List<StoppedIndex> stopped, List<String> notices) {
        return new Manifest(
                "Indexwright",
                Shipped.version(),
                provenance.methodology().name(),
                provenance.arguments(),
                !stopped.isEmpty(),
                stopped,
                notices,
                provenance.methodology().files().stream().map(Fingerprint::of).toList(),
                Shipped.RULES.names().stream()
                        .map(Shipped.RULES::read)
                        .map(Fingerprint::of)
                        .toList(),
                provenance.inputs().get());
    }
}
