package dev.indexwright.web.http;

import io.javalin.http.HandlerType;
import java.util.function.Function;

/**
 * One operation of the API. The server and the OpenAPI description are both made from these, so they cannot differ.
 *
 * @param input the JSON body of a POST or PUT; otherwise the parameters of the path and the query
 */
public record Route<I extends Record, O>(
        HandlerType method,
        String path,
        String name,
        String summary,
        Class<I> input,
        Class<O> output,
        Function<I, O> answer) {

    /** The input of an operation that takes none. */
    public record Nothing() {}

    boolean takesBody() {
        return method.equals(HandlerType.POST) || method.equals(HandlerType.PUT);
    }
}
