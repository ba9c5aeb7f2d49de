package dev.indexwright.web.work;

import dev.indexwright.web.http.Refusal;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The part of a long list that one request gets. */
final class Slice {

    static final String OFFSET = "How many rows to pass over. Default: 0.";
    static final String LIMIT = "The most rows to give. Default: 100.";

    private static final int USUAL = 100;

    private Slice() {}

    static <T> List<T> of(List<T> all, @Nullable Integer offset, @Nullable Integer limit) {
        int skipped = Objects.requireNonNullElse(offset, 0);
        int most = Objects.requireNonNullElse(limit, USUAL);
        if (skipped < 0 || most < 0) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "'offset' and 'limit' cannot be negative");
        }
        return all.stream().skip(skipped).limit(most).toList();
    }
}
