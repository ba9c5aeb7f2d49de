package dev.indexwright.methodology;

import dev.indexwright.text.Keyword;
import java.util.List;

/** A fixed step of a kind's calculation. A methodology's rule of the same id puts it into words, and its settings control it. */
public interface CalculationStep extends Keyword {
    Tie tie();

    /**
     * What a step is tied to.
     *
     * @param settings the top-level keys that it reads
     * @param droolsRule the name of the shipped rule that decides it; empty for a step that is only arithmetic
     */
    record Tie(List<String> settings, String droolsRule) {
        /** The keys are separated by spaces. */
        public static Tie of(String settings, String droolsRule) {
            return new Tie(settings.isEmpty() ? List.of() : List.of(settings.split(" ", -1)), droolsRule);
        }
    }
}
