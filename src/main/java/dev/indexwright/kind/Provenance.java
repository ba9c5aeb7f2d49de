package dev.indexwright.kind;

import dev.indexwright.source.Fingerprint;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a result came from.
 *
 * @param inputs hashes the data files, which takes time, so only when asked
 * @param names gives a security's name by its id
 */
public record Provenance(
        Definition methodology,
        Arguments arguments,
        Supplier<List<Fingerprint>> inputs,
        Path data,
        UnaryOperator<String> names) {

    /** What was asked for. Folders are left out, so that the same run gives the same bytes anywhere. */
    public record Arguments(
            String command,
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            List<String> indices) {}
}
