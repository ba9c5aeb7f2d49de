package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.DayPart;
import dev.indexwright.kind.PartsRequest;
import dev.indexwright.kind.bond.calc.BondTerms;
import dev.indexwright.kind.bond.calc.Holding;
import dev.indexwright.kind.bond.calc.Redemption;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.Instruments;
import dev.indexwright.methodology.Publication;
import dev.indexwright.problem.Problems;
import dev.indexwright.securities.LastPrices;
import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Tells what days were made of, as a run passes them. */
final class BondParts implements Backtest.Observer {

    private static final double DAYS_IN_YEAR = 365.25;
    private static final double SHORTEST_YEARS = 0.05;
    private static final double PERPETUAL_YEARS = 100;

    private final RunContext run;
    private final PartsRequest asked;
    private final LastPrices earlier;
    private List<Holding.Position> before = List.of();

    BondParts(RunContext run, PartsRequest asked) {
        this.run = run;
        this.asked = asked;
        this.earlier = run.market().newCursor();
    }

    private List<String> currencies(Basket basket, LocalDate day) {
        return run.family().indices().get(basket.index()).currencies().stream()
                .filter(currency -> asked.wants(run.indexId(basket.index()), currency, day))
                .toList();
    }

    @Override
    public void opening(LocalDate close, LocalDate day, Portfolio portfolio, Valuation valuation) {
        before = portfolio.baskets().stream()
                        .allMatch(basket -> currencies(basket, day).isEmpty())
                ? List.of()
                : valuation.positions();
    }

    @Override
    public void valued(LocalDate day, Portfolio portfolio, Valuation valuation) {
        for (Basket basket : portfolio.baskets()) {
            String index = run.indexId(basket.index());
            for (String currency : currencies(basket, day)) {
                List<DayPart> held = held(basket, valuation, currency);
                Set<String> others = new TreeSet<>(asked.alsoValued(index, day));
                held.forEach(part -> others.remove(part.id()));
                asked.accept(new PartsRequest.Day(
                        index,
                        currency,
                        day,
                        valuation.previousDay(),
                        portfolio.dates().rebalance(),
                        held,
                        others.stream()
                                .flatMap(id -> new Problems()
                                        .attempt(() -> outside(id, valuation, currency)).stream()
                                                .flatMap(Optional::stream))
                                .toList(),
                        Map.of()));
            }
        }
    }

    private double rate(String own, String currency, LocalDate day) {
        return currency.equals(Publication.LOCAL) ? 1 : run.market().rate(own, currency, day);
    }

    private List<DayPart> held(Basket basket, Valuation valuation, String currency) {
        double[] weights = valuation.openingWeights(basket);
        LocalDate day = valuation.day();
        Map<String, List<Double>> rates = basket.currencies().stream()
                .collect(Collectors.toMap(
                        own -> own,
                        own -> List.of(rate(own, currency, valuation.previousDay()), rate(own, currency, day))));
        List<DayPart> parts = new ArrayList<>();
        for (int member = 0; member < weights.length; member++) {
            Valuation.Earned earned = valuation.earned(basket, member);
            String id = basket.id(member, run.securities(), day);
            List<Double> rate = requireNonNull(rates.get(basket.currency(member)));
            if (earned.start() != 0 && member >= basket.size()) {
                parts.add(new DayPart(
                        id,
                        basket.currency(member),
                        weights[member],
                        Redemption.PAR,
                        Redemption.PAR,
                        day,
                        0,
                        0,
                        0,
                        earned.returns(),
                        rate.get(0),
                        rate.get(1),
                        DayPart.Peers.of(id)));
            } else if (earned.start() != 0) {
                Step step = new Step(
                        basket.bond(member),
                        basket.positions().row(basket.slot(member)),
                        basket.positions().terms(basket.slot(member)),
                        valuation.holding(basket, member),
                        before.get(valuation.lot(basket, member)).face(),
                        earned);
                parts.add(part(step, weights[member], day, rate));
            }
        }
        return parts;
    }

    /** A holding that has just been moved to the day, with the face that it had before. */
    private record Step(
            int bond, BondRow row, BondTerms terms, Holding holding, double face, Valuation.Earned earned) {}

    private DayPart part(Step step, double weight, LocalDate day, List<Double> rates) {
        Holding holding = step.holding();
        Holding.Position now = holding.position();
        double start = step.earned().start();
        return new DayPart(
                run.securities().id(step.bond(), day),
                step.row().currency(),
                weight,
                holding.previousPrice(),
                holding.isOutstanding() ? holding.price() : Double.NaN,
                holding.isOutstanding() ? run.market().atClose(day).pricedOn(step.bond()) : day,
                step.face() / 100 / start,
                now.accrued(),
                now.interestPaid() / start,
                step.earned().returns(),
                rates.get(0),
                rates.get(1),
                peers(step, day));
    }

    /** A rough duration will do to tell one bond's move from its neighbours', and needs no solver. */
    private static DayPart.Peers peers(Step step, LocalDate day) {
        LocalDate maturity = step.terms().maturity();
        double years = maturity == null
                ? PERPETUAL_YEARS
                : Math.max(SHORTEST_YEARS, ChronoUnit.DAYS.between(day, maturity) / DAYS_IN_YEAR);
        String group = step.row().currency() + " "
                + (step.terms().floating().isPresent()
                        ? "floating"
                        : step.terms().indexation().isPresent() ? "linked" : "");
        double price = step.holding().previousPrice();
        double coupon = step.row().has(BondFields.COUPON) ? step.row().value(BondFields.COUPON) : 0;
        double yield = Math.max(1e-4, (coupon + (100 - price) / years) / (0.6 * price + 40));
        double discount = Math.exp(-yield * years);
        double annuity = (1 - discount) / yield;
        double duration = (coupon * (annuity - years * discount) / yield + 100 * years * discount)
                / (coupon * annuity + 100 * discount);
        return new DayPart.Peers(group, years, step.terms().floating().isPresent() || !(duration > 0) ? 1 : duration);
    }

    /** As if it had been bought at the previous close. */
    private Optional<DayPart> outside(String id, Valuation valuation, String currency) {
        int bond = run.securities().number(id);
        LocalDate previous = valuation.previousDay();
        LocalDate day = valuation.day();
        earlier.moveTo(previous);
        BondRow row = bond < 0 ? null : run.securities().nearestRow(bond, previous);
        if (row == null || !Instruments.hasTerms(row) || !(earlier.price(bond) > 0)) {
            return Optional.empty();
        }
        DayNumber from = run.settlements(previous).of(row);
        BondTerms terms =
                run.data().instruments().terms(bond, row).seeing(run.market().fixings(previous));
        if (terms.isMatured(from.date())) {
            return Optional.empty();
        }
        Holding holding = new Holding(
                terms,
                run.data().repayments().after(bond, row, from.date(), true),
                false,
                100,
                true,
                new Holding.Close(from, earlier.price(bond), run.securities().flatSince(bond, previous)));
        double start = holding.value();
        holding.see(run.market().fixings(day));
        holding.advance(
                run.settlements(day).of(row),
                run.market().atClose(day).price(bond),
                run.securities().flatSince(bond, day));
        return Optional.of(part(
                new Step(
                        bond,
                        row,
                        terms,
                        holding,
                        100,
                        new Valuation.Earned(start, holding.interestGain(), holding.priceGain())),
                0,
                day,
                List.of(rate(row.currency(), currency, previous), rate(row.currency(), currency, day))));
    }
}
