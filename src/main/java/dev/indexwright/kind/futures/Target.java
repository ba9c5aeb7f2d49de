package dev.indexwright.kind.futures;

import dev.indexwright.text.Numbers;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The contracts that an index is to hold from one close. The rules fill it. */
public final class Target {
    private final List<RollFacts.CommitteeChoice> choices;
    private final NavigableMap<YearMonth, Double> quantities = new TreeMap<>();

    Target(List<RollFacts.CommitteeChoice> choices) {
        this.choices = choices;
    }

    /** Those of the committee that are in force at this close. */
    public List<RollFacts.CommitteeChoice> getChoices() {
        return choices;
    }

    public boolean isDecided() {
        return !choices.isEmpty();
    }

    /** A month's table can roll a contract into itself, so quantities add up. */
    public void hold(YearMonth contract, double quantity) {
        if (quantity != 0) {
            quantities.merge(contract, quantity, (one, other) -> Numbers.trimmed(one + other));
        }
    }

    NavigableMap<YearMonth, Double> quantities() {
        return quantities;
    }
}
