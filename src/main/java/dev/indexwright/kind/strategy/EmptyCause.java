package dev.indexwright.kind.strategy;

import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Window;
import dev.indexwright.formula.columns.Gap;
import dev.indexwright.text.Numbers;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the first input for want of which a formula is empty on a day, and puts it into words. */
record EmptyCause(StrategyFormulas.Day day, StrategyMarket market, int component) {
    String of(Formula formula) {
        Optional<Gap> lack =
                day.of(formula).gaps().of(component).filter(Gap::isLack).findFirst();
        Formula at = lack.map(Gap::at).orElse(formula);
        if (StrategyNames.isSeries(at) || StrategyNames.is(at, StrategyNames.COMPONENT)) {
            String name = StrategyNames.isSeries(at) ? at.text() : day.name(component);
            return name + " is empty: " + market.absence(name, day.number());
        }
        if (lack.isPresent()) {
            return lack.get().toString();
        }
        return inside(formula)
                .filter(part -> day.of(part).isEmpty(component))
                .findFirst()
                .map(this::of)
                .orElseGet(() -> own(formula));
    }

    /** The parts that today's value is worked out from. */
    private Stream<? extends Formula> inside(Formula formula) {
        if (formula instanceof Formula.Choice choice) {
            return Stream.of(day.of(choice.test()).holds(component) ? choice.then() : choice.otherwise());
        }
        if (formula instanceof Window window && window.statistic() == Window.Statistic.LAG) {
            return Stream.empty();
        }
        return formula instanceof Formula.Running ? day.definition(formula).stream() : formula.parts().stream();
    }

    private String own(Formula formula) {
        if (formula instanceof Window window) {
            return "%s is empty: it needs %s of %s before this day%s"
                    .formatted(
                            window.text(),
                            Numbers.count(window.reach(), "business day"),
                            window.parts().get(0).text(),
                            window.statistic() == Window.Statistic.MOVING_CORRELATION
                                    ? ", and both series must move"
                                    : "");
        }
        return day.of(formula)
                .gaps()
                .of(component)
                .filter(gap -> gap.at().equals(formula))
                .findFirst()
                .map(Gap::toString)
                .orElse(formula.text() + " is empty");
    }
}
