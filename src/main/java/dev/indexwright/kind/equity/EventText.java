package dev.indexwright.kind.equity;

import dev.indexwright.kind.equity.data.Action;
import dev.indexwright.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;

/** Puts a corporate action, and what an index did about it, into words. */
final class EventText {
    private EventText() {}

    static String of(Adjustment adjustment, Treatment treatment, double sharesBefore, double sharesAfter) {
        Action action = adjustment.action();
        if (treatment == Treatment.PAY) {
            return "a dividend that counts in total return";
        }
        String value = number(action.value());
        String terms = switch (action.type()) {
            case SPLIT -> "a split of " + value + " for 1";
            case RIGHTS -> "rights to " + value + " new shares for 1, at " + number(action.price());
            case SPIN_OFF -> "a spin-off of " + value + " shares of " + action.newId() + " for 1";
            default -> "a special dividend of " + value;
        };
        if (treatment == Treatment.TAKE_NEW_COMPANY) {
            return "%s: %s joins at no cost, with %s index shares"
                    .formatted(terms, action.newId(), number(action.value() * sharesBefore));
        }
        return "%s: the previous close of %s becomes %s, and the index shares %s"
                .formatted(
                        terms,
                        number(adjustment.before()),
                        number(adjustment.after()),
                        sharesBefore == sharesAfter
                                ? "stay"
                                : "go from " + number(sharesBefore) + " to " + number(sharesAfter));
    }

    /** To eight digits. The files have them all. */
    static String number(double value) {
        return Double.isFinite(value)
                ? Numbers.readable(
                        Math.abs(value) >= 1e8
                                ? Math.rint(value)
                                : BigDecimal.valueOf(value)
                                        .round(new MathContext(8))
                                        .doubleValue())
                : "none";
    }
}
