package dev.indexwright.web.http;

import io.javalin.http.HandlerType;
import java.io.InputStream;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One operation of the API. The server and the OpenAPI description are both made from these, so they cannot differ.
 *
 * @param input the JSON body of a POST or PUT; otherwise the parameters of the path and the query
 * @param takesFile whether the body is a file's bytes instead
 */
public record Route<I extends Record, O>(
        HandlerType method,
        String path,
        String name,
        String summary,
        Class<I> input,
        Class<O> output,
        boolean takesFile,
        BiFunction<I, InputStream, O> answer) {
    public Route(
            HandlerType method,
            String path,
            String name,
            String summary,
            Class<I> input,
            Class<O> output,
            Function<I, O> answer) {
        this(method, path, name, summary, input, output, false, (asked, body) -> answer.apply(asked));
    }

    /** The input of an operation that takes none. */
    public record Nothing() {}

    boolean takesBody() {
        return !takesFile && (method.equals(HandlerType.POST) || method.equals(HandlerType.PUT));
    }
}
