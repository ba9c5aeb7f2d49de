package dev.indexwright.kind.equity;

import dev.indexwright.kind.equity.data.Action;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Works out what each action does to a stock's previous close and to a holder's shares. */
final class Adjuster {
    private final EquityRun run;
    private final Closes closes;
    private final Optional<EquityState> resumed;
    private final List<String> takenUp = new ArrayList<>();

    Adjuster(EquityRun run, Closes closes, Optional<EquityState> resumed) {
        this.run = run;
        this.closes = closes;
        this.resumed = resumed;
    }

    List<String> takenUp() {
        return List.copyOf(takenUp);
    }

    Adjustment of(Action action) {
        double close = closes.opening(action.stock());
        return switch (action.type()) {
            case SPLIT -> Adjustment.of(action, close, close / action.value(), action.value());
            case RIGHTS ->
                isTakenUp(action, close)
                        ? Adjustment.of(
                                action,
                                close,
                                (close + action.value() * action.price()) / (1 + action.value()),
                                1 + action.value())
                        : Adjustment.of(action, close, close, 1);
            case SPIN_OFF -> spinOff(action, close);
            default ->
                action.value() > 0 && action.value() >= close
                        ? Adjustment.faulty(
                                action,
                                close,
                                "%s is %s, which is not below its previous close of %s"
                                        .formatted(
                                                subject(action), Numbers.exact(action.value()), Numbers.exact(close)),
                                "the value is cash a share, in the currency and the units of that day's price")
                        : Adjustment.of(
                                action,
                                close,
                                action.type() == IndexEvent.Type.DIVIDEND ? close : close - action.value(),
                                1);
        };
    }

    private String subject(Action action) {
        return "the %s of %s on %s"
                .formatted(action.type().keyword(), run.id(action.stock(), action.date()), action.date());
    }

    /** A run that resumes no longer has the closes by which early rights were judged. */
    private boolean isTakenUp(Action rights, double close) {
        String key = rights.date() + " " + run.securities().firstId(rights.stock());
        boolean taken = resumed.filter(state -> !rights.date().isAfter(state.day()))
                .map(state -> state.takenUp().contains(key))
                .orElseGet(() -> !Double.isNaN(close) && run.rules().takesUp(rights.price(), close));
        if (taken) {
            takenUp.add(key);
        }
        return taken;
    }

    private Adjustment spinOff(Action action, double close) {
        int child = run.securities().number(action.newId());
        if (child < 0
                || run.securities().rowOn(child, closes.day()) == null
                || closes.currencies().of(child).isEmpty()) {
            return Adjustment.faulty(
                    action,
                    close,
                    "%s gives shares of '%s', which the securities table does not have by then, with a currency"
                            .formatted(subject(action), action.newId()),
                    "add the new company, and its prices");
        }
        double price = closes.priceToSpinOff(child);
        if (Double.isNaN(price) || Double.isNaN(close)) {
            return new Adjustment(action, close, close, 1, child, Optional.empty());
        }
        Problems noRate = new Problems();
        double worth = action.value()
                * price
                * noRate.attempt(() -> run.rate(
                                closes.currencies().of(child),
                                closes.currencies().of(action.stock()),
                                closes.previousDay()))
                        .orElse(Double.NaN);
        if (noRate.hasErrors()) {
            return Adjustment.faulty(
                    action,
                    close,
                    subject(action) + " cannot be valued: "
                            + noRate.list().get(0).message(),
                    "");
        }
        return worth < close
                ? new Adjustment(action, close, close - worth, 1, child, Optional.empty())
                : Adjustment.faulty(
                        action,
                        close,
                        "%s is worth %s a share, which is not below its previous close of %s"
                                .formatted(
                                        subject(action), Numbers.exact(Numbers.trimmed(worth)), Numbers.exact(close)),
                        "the value is the number of new shares for one old");
    }
}
