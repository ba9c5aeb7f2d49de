package dev.indexwright.kind.equity;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.result.IndexEvent;
import dev.indexwright.rules.RuleFile;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Asks the rules how an event is treated, once for each distinct case. */
final class ActionRules {
    static final String FILE = "corporate-actions";

    private final Map<Record, Treatment> answers = new HashMap<>();

    Treatment of(IndexEvent.Type type, Basis basis) {
        return ask(
                new MarketEvent(type, basis),
                switch (type) {
                    case DIVIDEND -> EnumSet.of(Treatment.PAY, Treatment.NONE);
                    case SPECIAL_DIVIDEND -> EnumSet.of(Treatment.KEEP_SHARES, Treatment.KEEP_WORTH);
                    case SPIN_OFF ->
                        EnumSet.of(Treatment.KEEP_SHARES, Treatment.KEEP_WORTH, Treatment.TAKE_NEW_COMPANY);
                    case SPLIT, RIGHTS ->
                        EnumSet.of(Treatment.KEEP_SHARES, Treatment.KEEP_WORTH, Treatment.TAKE_NEW_SHARES);
                    case SHARES -> EnumSet.of(Treatment.FOLLOW_COUNT, Treatment.NONE);
                    default -> EnumSet.of(Treatment.LEAVE, Treatment.NONE);
                });
    }

    boolean joins(Addition addition) {
        return ask(
                        addition,
                        addition.basis() == Basis.FORMULA
                                ? EnumSet.of(Treatment.NONE)
                                : EnumSet.of(Treatment.JOIN, Treatment.NONE))
                == Treatment.JOIN;
    }

    boolean leaves(FirstClose close) {
        return ask(close, EnumSet.of(Treatment.LEAVE, Treatment.NONE)) == Treatment.LEAVE;
    }

    boolean takesUp(double price, double previousClose) {
        RightsOffer offer = new RightsOffer(price, previousClose);
        RuleFile.shipped(FILE).fire(List.of(offer));
        return offer.isTakenUp();
    }

    /** The rule file can be edited, so an answer that the arithmetic cannot follow is a fault in the input. */
    private Treatment ask(Record event, Set<Treatment> possible) {
        return answers.computeIfAbsent(event, fresh -> {
            List<Treatment> given = RuleFile.shipped(FILE).conclude(List.of(event), Treatment.class).stream()
                    .sorted()
                    .toList();
            if (given.size() != 1 || !possible.contains(given.get(0))) {
                throw new InputException(
                        Location.of("rules/" + FILE + ".drl"),
                        "the rules give " + (given.isEmpty() ? "no treatment" : given) + " for " + event,
                        "they must give one of " + possible);
            }
            return given.get(0);
        });
    }
}
