package dev.indexwright.kind.bond;

import dev.indexwright.kind.bond.calc.BondTerms;
import dev.indexwright.kind.bond.calc.CouponPeriod;
import dev.indexwright.kind.bond.calc.Fixings;
import dev.indexwright.kind.bond.calc.FloatingRate;
import dev.indexwright.kind.bond.calc.Holding;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.result.Figure;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rates, ratios and prices that one index's day took from somewhere other than its bonds' rows and closes. */
record ConventionFigures(RunContext run, Valuation valuation, Basket basket) {
    List<Figure> all() {
        return Stream.concat(
                        valuation.cashAccount().figures().stream(),
                        IntStream.range(0, basket.size()).boxed().flatMap(this::of))
                .toList();
    }

    private Stream<Figure> of(int member) {
        int slot = basket.slot(member);
        LocalDate day = valuation.day();
        BondRow row = basket.positions().row(slot);
        String id = basket.id(member, run.securities(), day);
        Holding holding = valuation.holding(basket, member);
        List<Figure> figures = new ArrayList<>();
        if (valuation.spread(basket, slot) != 0) {
            figures.add(new Figure(
                    id + " ask",
                    Numbers.trimmed(holding.previousPrice() + valuation.spread(basket, slot)),
                    "it joined at the ask of %s, when its price was %s"
                            .formatted(
                                    valuation.previousDay(), Numbers.exact(Numbers.trimmed(holding.previousPrice())))));
        }
        BondTerms stated = basket.positions().terms(slot);
        if (!holding.isOutstanding() || !(stated.readsSeries() || stated.paysInKind())) {
            return figures.stream();
        }
        Fixings fixings = run.market().fixings(day);
        BondTerms terms = stated.seeing(fixings);
        LocalDate settlement = run.settlements(day).of(row).date();
        CouponPeriod period = terms.periodOn(settlement);
        terms.indexation()
                .ifPresent(index -> figures.add(new Figure(
                        id + " index ratio",
                        terms.indexRatio(settlement),
                        "the reference %s of %s, %s, over the base of %s"
                                .formatted(
                                        index.link().series(),
                                        settlement,
                                        Numbers.exact(index.reference(settlement, fixings)),
                                        Numbers.exact(index.base())))));
        terms.floating()
                .filter(any -> period.floats()
                        && settlement.isAfter(period.start())
                        && !run.securities().isFlat(basket.bond(member), day))
                .ifPresent(floating -> figures.add(new Figure(
                        id + " coupon rate",
                        period.rateTo(settlement),
                        source(floating, period.start(), settlement, fixings))));
        if (terms.paysInKind()) {
            figures.add(new Figure(
                    id + " face",
                    holding.position().face(),
                    "its coupons are paid in kind, and its face was "
                            + Numbers.readable(basket.positions().face(slot)) + " at the rebalancing"));
        }
        return figures.stream();
    }

    private static String source(FloatingRate floating, LocalDate start, LocalDate settlement, Fixings fixings) {
        String when = floating.reset() == FloatingRate.Reset.IN_ADVANCE
                ? "fixed on " + floating.fixingDay(start)
                : "compounded from " + start + " to " + settlement;
        return "%s %s, %s, plus %s basis points"
                        .formatted(
                                floating.link().series(),
                                when,
                                Numbers.fixed(floating.reference(start, settlement, fixings), 6),
                                Numbers.exact(floating.spread()))
                + (Double.isFinite(floating.floor()) ? ", and at least " + Numbers.exact(floating.floor()) : "")
                + (Double.isFinite(floating.cap()) ? ", and at most " + Numbers.exact(floating.cap()) : "");
    }
}
