package dev.indexwright.kind.variant;

import dev.indexwright.kind.DayWorkings;
import dev.indexwright.kind.Proof;
import dev.indexwright.kind.Underlying;
import dev.indexwright.market.Conversion;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.output.workbook.Block;
import dev.indexwright.output.workbook.CellStyle;
import dev.indexwright.output.workbook.Term;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.LevelSeries;

/**
 * What lies behind each day of a variant that has no volatility target.
 *
 * @param scale what its levels have been multiplied by, to pass through its base value
 */
record VariantWorkings(
        Variant variant, Underlying underlying, SeriesMarket market, Conversion rates, Hedge hedge, double scale)
        implements DayWorkings {

    @Override
    public void prove(Proof proof) {
        LevelSeries parent = underlying.series();
        Term days = proof.calendarDays();
        proof.note("The underlying is " + parent.label()
                + ". Its levels are given here; one that is calculated has a workbook of its own.");
        Term before =
                proof.input("Underlying on " + proof.previousDay(), parent.on(proof.previousDay()), CellStyle.LEVEL);
        Term close = proof.input("Underlying on " + proof.day(), parent.on(proof.day()), CellStyle.LEVEL);
        String currency = proof.currencies().get(0);
        LevelExplanation.Step step = proof.steps(currency).get(0);
        VariantFormula formula = variant.formula().on(proof.day());
        Term level;
        if (formula instanceof VariantFormula.FairValue fair) {
            level = close.plus(before.times(adjustment(fair, proof)));
        } else if (formula instanceof VariantFormula.Hedged && step.previousLevel() > 0) {
            level = hedge.prove(proof, close, scale);
        } else {
            level = chained(
                    formula,
                    proof.previousLevel(currency, step),
                    proof.step(
                            "Growth of the underlying",
                            before.value() == 0 ? Term.of(1) : close.over(before),
                            CellStyle.DECIMAL),
                    days,
                    proof);
        }
        proof.level(currency, step, level.atLeast(0));
    }

    private Term chained(VariantFormula formula, Term previous, Term growth, Term days, Proof proof) {
        if (formula instanceof VariantFormula.Geared geared) {
            return previous.times(Term.of(1)
                    .plus(proof.input("Exposure", geared.exposure(), CellStyle.PLAIN)
                            .times(growth.minus(1)))
                    .plus(proof.input("Cash", geared.cash(), CellStyle.PLAIN)
                            .times(proof.interest(geared.rate(), market))));
        }
        if (formula instanceof VariantFormula.Decrement decrement) {
            Term fee = proof.step(
                    "Fee",
                    proof.input("Fee a year", decrement.fee(), CellStyle.PLAIN)
                            .times(days)
                            .over(decrement.daysInYear()),
                    CellStyle.DECIMAL);
            return switch (decrement.method()) {
                case MULTIPLY -> previous.times(growth).times(Term.of(1).minus(fee));
                case SUBTRACT -> previous.times(growth.minus(fee));
                case POINTS -> previous.times(growth).minus(fee);
            };
        }
        String from = underlying.series().currency();
        String to = variant.publication().currency();
        return previous.times(growth)
                .times(proof.rate(from, to, "", rates.spot(from, to, proof.day())))
                .over(proof.rate(from, to, "previous", rates.spot(from, to, proof.previousDay())));
    }

    private Term adjustment(VariantFormula.FairValue formula, Proof proof) {
        Block all = proof.workings("Factors");
        underlying
                .priceWeights()
                .apply(proof.day())
                .forEach((id, weight) -> market.find(id + formula.suffix())
                        .map(factors -> factors.values().get(proof.day()))
                        .ifPresent(factor -> {
                            Block.Line given = proof.inputs("Factors").line().text("Id", id);
                            all.line()
                                    .text("Id", id)
                                    .formula(
                                            "Adjustment",
                                            given.given("Weight of its closing price", weight, CellStyle.PERCENT)
                                                    .times(given.given("Factor", factor, CellStyle.DECIMAL)
                                                            .minus(1)),
                                            CellStyle.PERCENT);
                        }));
        return all.sum("Adjustment");
    }
}
