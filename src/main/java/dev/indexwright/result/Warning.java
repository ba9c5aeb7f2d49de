package dev.indexwright.result;

import dev.indexwright.text.Keyword;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that does not stop a run, but should be known.
 *
 * @param date null for a warning about the input as a whole
 * @param index empty if it concerns every index that holds the bond
 * @param id the bond or currency, or empty
 */
public record Warning(@Nullable LocalDate date, String index, String id, Type type, String detail) {

    /** How much a type of warning matters, the most first. */
    public enum Concern implements Keyword {
        /** The input is hard to believe, and a level may be wrong. */
        SUSPECT,
        /** Something was assumed, decided or left out. */
        NOTABLE,
        /** A declared fallback that sound data also needs. */
        ROUTINE
    }

    /** Later releases may add types. */
    public enum Type implements Keyword {
        INPUT(Concern.NOTABLE),
        COMMITTEE(Concern.NOTABLE),
        CARRIED_PRICE(Concern.ROUTINE),
        CARRIED_RATE(Concern.ROUTINE),
        PRICE_JUMP(Concern.SUSPECT),
        MISSING_DATA(Concern.NOTABLE),
        ASSUMED_COUPON(Concern.NOTABLE),
        NO_YIELD(Concern.ROUTINE),
        EMPTY_INDEX(Concern.NOTABLE),
        ZERO_LEVEL(Concern.SUSPECT),
        NO_LEVEL(Concern.NOTABLE),
        EXTRAPOLATED(Concern.ROUTINE),
        ESTIMATED(Concern.ROUTINE),
        OUT_OF_RANGE(Concern.NOTABLE),
        RELAXED_CAP(Concern.NOTABLE),
        STOPPED_INDEX(Concern.NOTABLE),
        RATE_JUMP(Concern.SUSPECT),
        FROZEN(Concern.SUSPECT),
        WRONG_UNIT(Concern.SUSPECT),
        SHIFTED_DATES(Concern.SUSPECT),
        CONTRADICTION(Concern.SUSPECT),
        IN_DEFAULT(Concern.SUSPECT),
        ODD_REPAYMENT(Concern.SUSPECT),
        NEAR_MATCH(Concern.SUSPECT),
        OVER_ACCRUAL(Concern.ROUTINE),
        UNDEFINED_VALUE(Concern.NOTABLE),
        UNUSUAL_DAY(Concern.SUSPECT);

        private final Concern concern;

        Type(Concern concern) {
            this.concern = concern;
        }

        public Concern concern() {
            return concern;
        }
    }

    @Override
    public String toString() {
        String subject = Stream.of(date == null ? "" : date.toString(), index, id)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        return subject.isEmpty() ? detail : subject + ": " + detail;
    }
}
