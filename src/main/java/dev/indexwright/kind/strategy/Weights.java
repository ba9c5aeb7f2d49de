package dev.indexwright.kind.strategy;

import dev.indexwright.formula.Formula;
import java.util.List;
import java.util.Map;

/** Where a strategy's target weights come from. */
public sealed interface Weights {
    List<Formula> formulas();

    /** A formula for each component that is named. Any other has no weight. */
    record ByComponent(Map<String, Formula> byName) implements Weights {
        @Override
        public List<Formula> formulas() {
            return List.copyOf(byName.values());
        }
    }

    /** One formula for every component. */
    record ForAll(Formula formula) implements Weights {
        @Override
        public List<Formula> formulas() {
            return List.of(formula);
        }
    }

    /** The latest date's rows of the weights table. */
    record FromTable() implements Weights {
        @Override
        public List<Formula> formulas() {
            return List.of();
        }
    }
}
