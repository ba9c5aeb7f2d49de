package dev.indexwright.result;

import dev.indexwright.text.Keyword;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that leaves the result sound but should be known.
 *
 * @param date null for a warning about the input as a whole
 * @param index empty if it concerns every index that holds the bond
 * @param id the bond or currency, or empty
 */
public record Warning(@Nullable LocalDate date, String index, String id, Type type, String detail) {

    /** Later releases may add types. */
    public enum Type implements Keyword {
        INPUT,
        COMMITTEE,
        CARRIED_PRICE,
        CARRIED_RATE,
        PRICE_JUMP,
        MISSING_DATA,
        ASSUMED_COUPON,
        NO_YIELD,
        EMPTY_INDEX,
        ZERO_LEVEL,
        NO_LEVEL,
        EXTRAPOLATED,
        ESTIMATED,
        OUT_OF_RANGE,
        RELAXED_CAP,
        STOPPED_INDEX
    }

    @Override
    public String toString() {
        String subject = Stream.of(date == null ? "" : date.toString(), index, id)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        return subject.isEmpty() ? detail : subject + ": " + detail;
    }
}
