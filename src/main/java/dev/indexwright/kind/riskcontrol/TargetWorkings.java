package dev.indexwright.kind.riskcontrol;

import dev.indexwright.kind.DayPart;
import dev.indexwright.kind.DayWorkings;
import dev.indexwright.kind.Proof;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.methodology.InterestRate;
import dev.indexwright.output.workbook.Block;
import dev.indexwright.output.workbook.CellStyle;
import dev.indexwright.output.workbook.Term;
import dev.indexwright.result.Exposure;
import dev.indexwright.result.ReturnType;
import dev.indexwright.time.Dated;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What lies behind each day of an index with a volatility target. */
record TargetWorkings(
        VolatilityTarget target,
        List<Leg> legs,
        List<LocalDate> days,
        Dated<RiskControl> settings,
        Optional<InterestRate> rate,
        SeriesMarket market)
        implements DayWorkings {

    private static final String COMPONENTS = "Components";

    @Override
    public void prove(Proof proof) {
        proof.calendarDays();
        int day = Collections.binarySearch(days, proof.day());
        Exposure used = target.earning(day);
        proof.note("The weights and the volatility are those of " + used.setOn()
                + ", which 'explain' shows for that day.");
        Term interest = proof.interest(rate, market);
        Term leverage = proof.step("Leverage", leverage(used, proof), CellStyle.DECIMAL);
        for (int at = 0; at < legs.size(); at++) {
            Leg leg = legs.get(at);
            if (leg.held().test(day - 1)) {
                Block.Line given = proof.inputs(COMPONENTS).line().text("Id", leg.id());
                Term before = given.given("Price, previous", leg.level().applyAsDouble(day - 1), CellStyle.PLAIN);
                Term close = given.given("Price", leg.exitLevel().applyAsDouble(day), CellStyle.PLAIN);
                Term weight = given.given("Weight", used.components().get(at).weight(), CellStyle.PERCENT);
                Term earned =
                        before.value() == 0 ? Term.of(0) : close.over(before).minus(1);
                double owed = target.funding(leg, day);
                earned = owed == 0
                        ? earned
                        : earned.minus(
                                interest.gives(owed)
                                        ? interest
                                        : given.given("Interest owed since its last value", owed, CellStyle.PERCENT));
                Block.Line line = proof.workings(COMPONENTS).line().text("Id", leg.id());
                line.formula(
                        "Contribution",
                        leverage.times(weight).times(line.formula("Excess return", earned, CellStyle.PERCENT)),
                        CellStyle.PERCENT);
            }
        }
        Term growth = Term.of(1)
                .plus(proof.step("Excess return", proof.workings(COMPONENTS).sum("Contribution"), CellStyle.PERCENT));
        proof.chain(proof.currencies().get(0), type -> type == ReturnType.TOTAL ? growth.plus(interest) : growth);
    }

    /** A rule file may set it otherwise, and it is then given. */
    private Term leverage(Exposure used, Proof proof) {
        Exposure set = target.exposureOn(Collections.binarySearch(days, used.setOn()));
        double cap = settings.on(used.setOn()).maxLeverage();
        if (set.realizedVolatility() == 0
                || Math.min(cap, set.targetVolatility() / set.realizedVolatility()) != used.leverage()) {
            return proof.input("Leverage of " + used.setOn(), used.leverage(), CellStyle.DECIMAL);
        }
        return proof.input("Target volatility", set.targetVolatility(), CellStyle.PERCENT)
                .over(proof.input(
                        "Realised volatility of " + used.setOn(), set.realizedVolatility(), CellStyle.PERCENT))
                .atMost(proof.input("Highest leverage", cap, CellStyle.DECIMAL));
    }

    @Override
    public List<DayPart> parts(LocalDate date) {
        int day = Collections.binarySearch(days, date);
        Exposure used = target.earning(day);
        return IntStream.range(0, legs.size())
                .filter(at -> legs.get(at).held().test(day - 1)
                        && legs.get(at).level().applyAsDouble(day - 1) > 0)
                .mapToObj(at -> DayPart.priced(
                        legs.get(at).id(),
                        used.leverage() * used.components().get(at).weight(),
                        legs.get(at).level().applyAsDouble(day - 1),
                        legs.get(at).exitLevel().applyAsDouble(day),
                        market.isCarried(legs.get(at).id(), date) ? days.get(day - 1) : date))
                .toList();
    }

    @Override
    public LocalDate setOn(LocalDate date) {
        return target.earning(Collections.binarySearch(days, date)).setOn();
    }
}
