package dev.indexwright.methodology;

import dev.indexwright.result.ReturnType;
import dev.indexwright.time.Dated;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A series worked out from another.
 *
 * @param history null to start when the underlying does, at 100
 * @param publication its ticker, with the currency and return type that follow from the underlying and the formula
 */
public record Variant(
        String id,
        String name,
        Source source,
        Dated<Formula> formula,
        @Nullable History history,
        Publication publication) {

    /** What a variant is of. */
    public sealed interface Source {}

    /** A series of one of the family's indices, or an earlier variant. */
    public record Calculated(String index, String currency, ReturnType returnType) implements Source {}

    /** A series in the data. */
    public record Given(InputSeries series) implements Source {}

    public Listing listing() {
        return new Listing(
                id,
                name,
                history == null ? new History(LocalDate.MIN, LocalDate.MIN, 100, null) : history,
                List.of(publication));
    }
}
