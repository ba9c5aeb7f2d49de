package dev.indexwright.web.http;

import dev.indexwright.problem.InputException;
import io.javalin.http.HttpStatus;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;

/**
 * Why a request or a job came to nothing.
 *
 * @param problems every fault in a methodology or its data; none for a fault in the request itself
 */
public record Failure(int status, String message, List<Fault> problems) {

    private static final System.Logger LOG = System.getLogger("indexwright");

    public static Failure of(Throwable thrown, Path folder) {
        Throwable cause =
                thrown instanceof CompletionException ? Objects.requireNonNullElse(thrown.getCause(), thrown) : thrown;
        if (cause instanceof Refusal refusal) {
            return new Failure(refusal.status().getCode(), String.valueOf(refusal.getMessage()), List.of());
        }
        return InputException.behind(cause)
                .map(input -> new Failure(
                        HttpStatus.UNPROCESSABLE_CONTENT.getCode(),
                        "the input cannot give a sound result",
                        Fault.of(input.problems(), folder)))
                .orElseGet(() -> ours(cause));
    }

    private static Failure ours(Throwable cause) {
        LOG.log(
                System.Logger.Level.ERROR,
                "This is a fault in Indexwright, not in your input. Please report it.",
                cause);
        return new Failure(
                HttpStatus.INTERNAL_SERVER_ERROR.getCode(),
                cause instanceof OutOfMemoryError
                        ? "out of memory; allow more, for example with INDEXWRIGHT_OPTS=-Xmx4g"
                        : "this is a fault in Indexwright, not in your input; the terminal that runs it has the details",
                List.of());
    }
}
