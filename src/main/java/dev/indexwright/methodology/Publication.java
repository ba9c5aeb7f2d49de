package dev.indexwright.methodology;

import dev.indexwright.result.ReturnType;
import java.util.List;
import java.util.stream.Stream;

/**
 * A series that an index publishes.
 *
 * @param ticker may be empty
 * @param aliases other vendors' codes for it
 * @param currency an ISO code, or {@link #LOCAL}
 */
public record Publication(String ticker, List<String> aliases, String currency, ReturnType returnType) {

    /** Each bond's return in its own currency. */
    public static final String LOCAL = "LCL";

    public Stream<String> codes() {
        return Stream.concat(Stream.of(ticker), aliases.stream()).filter(code -> !code.isEmpty());
    }
}
