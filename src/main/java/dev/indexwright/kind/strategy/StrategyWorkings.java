package dev.indexwright.kind.strategy;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.DayPart;
import dev.indexwright.kind.DayWorkings;
import dev.indexwright.kind.Proof;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.output.workbook.Block;
import dev.indexwright.output.workbook.CellStyle;
import dev.indexwright.output.workbook.Term;
import dev.indexwright.result.Allocation;
import dev.indexwright.result.LevelExplanation;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * What lies behind each day of a strategy. The lists have an item for each day from its first.
 *
 * @param unrounded its levels by return type, before they are rounded to be published
 */
record StrategyWorkings(
        Strategy index,
        StrategyMarket market,
        SeriesMarket series,
        List<StrategyClose> closes,
        List<Allocation> allocations,
        Map<ReturnType, LevelSeries> unrounded)
        implements DayWorkings {

    private static final String COMPONENTS = "Components";

    private int position(LocalDate date) {
        return Collections.binarySearch(market.days(), date) - market.start();
    }

    @Override
    public void prove(Proof proof) {
        Term years = proof.calendarDays().over(StrategyCalculation.DAYS_IN_YEAR);
        int day = position(proof.day());
        proof.note(
                "The weights are those from the previous close, which 'explain' traces to their formulas. Prices are in "
                        + index.currency() + ".");
        Block all = proof.workings(COMPONENTS);
        IntStream.range(0, index.components().size()).forEach(component -> component(component, day, years, proof));
        Term interest = proof.interest(index.rate(), series);
        Term cash = proof.step("Weight of cash", Term.of(1).minus(all.sum("Paid for with cash")), CellStyle.PERCENT);
        Term total = proof.step(
                "Total return",
                all.sum("Contribution")
                        .plus(cash.times(interest))
                        .minus(all.sum("Trading cost"))
                        .minus(all.sum("Holding cost")),
                CellStyle.PERCENT);
        OptionalInt decimals = index.terms().on(proof.day()).decimals();
        for (LevelExplanation.Step step : proof.steps(index.currency())) {
            Term growth = step.returnType() == ReturnType.TOTAL
                    ? Term.of(1).plus(total)
                    : Term.of(1).plus(total).minus(interest);
            double exact = requireNonNull(unrounded.get(step.returnType())).on(proof.previousDay());
            Term previous = exact == step.previousLevel()
                    ? proof.previousLevel(index.currency(), step)
                    : proof.input(
                            "Unrounded level of " + proof.previousDay() + ", "
                                    + step.returnType().keyword(),
                            exact,
                            CellStyle.LEVEL);
            Term level = previous.times(growth).atLeast(0);
            proof.level(
                    index.currency(),
                    step,
                    decimals.isEmpty()
                            ? level
                            : Term.function(
                                    Numbers.rounded(level.value(), decimals.getAsInt()),
                                    "ROUND(%s,%s)",
                                    level,
                                    Term.of(decimals.getAsInt())));
        }
    }

    private void component(int component, int day, Term years, Proof proof) {
        NamedSeries named = index.components().get(component);
        double held = allocations.get(day - 1).positions().get(component).weight();
        double drifted = closes.get(day - 1).drifted()[component];
        double trading = day == 1 || held == drifted
                ? 0
                : index.terms().on(proof.previousDay()).costs().trading().getOrDefault(named.name(), 0.0);
        double holding = index.terms().on(proof.day()).costs().holding().getOrDefault(named.name(), 0.0);
        if (held == 0 && trading == 0) {
            return;
        }
        Block.Line given = proof.inputs(COMPONENTS).line().text("Id", named.name());
        Block.Line line = proof.workings(COMPONENTS).line().text("Id", named.name());
        Term before =
                given.given("Price, previous", market.price(component, market.start() + day - 1), CellStyle.PLAIN);
        Term price = given.given("Price", market.price(component, market.start() + day), CellStyle.PLAIN);
        Term weight = given.given("Weight", held, CellStyle.PERCENT);
        if (held != 0) {
            line.formula(
                    "Contribution",
                    weight.times(line.formula("Return", price.over(before).minus(1), CellStyle.PERCENT)),
                    CellStyle.PERCENT);
        }
        if (named.isFunded()) {
            line.formula("Paid for with cash", weight, CellStyle.PERCENT);
        }
        if (trading != 0) {
            line.formula(
                    "Trading cost",
                    weight.minus(given.given("Weight before it was set", drifted, CellStyle.PERCENT))
                            .abs()
                            .times(given.given("Trading cost", trading, CellStyle.PERCENT)),
                    CellStyle.PERCENT);
        }
        if (holding != 0) {
            line.formula(
                    "Holding cost",
                    given.given("Holding cost a year", holding, CellStyle.PERCENT)
                            .times(weight.abs())
                            .times(years),
                    CellStyle.PERCENT);
        }
    }

    @Override
    public List<DayPart> parts(LocalDate date) {
        int day = position(date);
        List<Allocation.Position> held = allocations.get(day - 1).positions();
        return IntStream.range(0, held.size())
                .filter(component ->
                        held.get(component).price() > 0 && !Double.isNaN(market.price(component, market.start() + day)))
                .mapToObj(component -> DayPart.priced(
                        held.get(component).id(),
                        held.get(component).weight(),
                        held.get(component).price(),
                        market.price(component, market.start() + day),
                        series.isCarried(
                                        index.components()
                                                .get(component)
                                                .series()
                                                .id(),
                                        date)
                                ? date.minusDays(1)
                                : date))
                .toList();
    }

    @Override
    public LocalDate setOn(LocalDate date) {
        return allocations.get(position(date) - 1).setOn();
    }
}
