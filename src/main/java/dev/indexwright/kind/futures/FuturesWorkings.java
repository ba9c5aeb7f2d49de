package dev.indexwright.kind.futures;

import dev.indexwright.kind.DayPart;
import dev.indexwright.kind.DayWorkings;
import dev.indexwright.kind.Proof;
import dev.indexwright.output.workbook.Block;
import dev.indexwright.output.workbook.CellStyle;
import dev.indexwright.output.workbook.Term;
import dev.indexwright.result.Allocation;
import dev.indexwright.result.ReturnType;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What lies behind each day of a futures index. The lists have an item for each day. */
record FuturesWorkings(
        List<LocalDate> days,
        List<FuturesClose> closes,
        List<Optional<BillRate.Fixing>> fixings,
        List<Allocation> allocations)
        implements DayWorkings {

    @Override
    public void prove(Proof proof) {
        int day = Collections.binarySearch(days, proof.day());
        FuturesClose close = closes.get(day);
        Term calendarDays = proof.calendarDays();
        proof.note("The quantities are those that the roll left at the previous close.");
        Block contracts = proof.workings("Contracts");
        for (FuturesClose.Leg leg : close.earning()) {
            Block.Line given =
                    proof.inputs("Contracts").line().text("Id", leg.contract().toString());
            Term before = given.given("Price, previous", leg.previousPrice(), CellStyle.PLAIN);
            Term price = given.given("Price", leg.price(), CellStyle.PLAIN);
            Term quantity = given.given(
                    close.weighsReturns() ? "Share of the index" : "Quantity", leg.quantity(), CellStyle.DECIMAL);
            given.text("Note", leg.settlement().note());
            Block.Line line = contracts.line().text("Id", leg.contract().toString());
            line.formula("Opening value", close.weighsReturns() ? quantity : quantity.times(before), CellStyle.DECIMAL);
            line.formula(
                    "Closing value",
                    close.weighsReturns() ? quantity.times(price).over(before) : quantity.times(price),
                    CellStyle.DECIMAL);
        }
        Term excess = proof.step(
                "Excess return",
                contracts
                        .sum("Closing value")
                        .over(contracts.sum("Opening value"))
                        .minus(1),
                CellStyle.PERCENT);
        proof.chain(
                proof.currencies().get(0),
                type -> type == ReturnType.TOTAL
                        ? withInterest(excess, fixings.get(day).orElseThrow(), calendarDays, close, proof)
                        : Term.of(1).plus(excess));
    }

    private static Term withInterest(
            Term excess, BillRate.Fixing fixing, Term calendarDays, FuturesClose close, Proof proof) {
        Term discount = proof.input("Bill rate of " + fixing.date() + ", percent", fixing.percent(), CellStyle.PLAIN)
                .over(100)
                .times(BillRate.TERM_DAYS)
                .over(BillRate.DAYS_IN_YEAR);
        Term bill = proof.step(
                "Bill return for one day",
                Term.of(1)
                        .over(Term.of(1).minus(discount))
                        .power(Term.of(1).over(BillRate.TERM_DAYS))
                        .minus(1),
                CellStyle.PERCENT);
        Term growth = Term.of(1).plus(bill);
        return close.terms().interest() == FuturesTerms.Interest.ADDED
                ? excess.plus(growth.power(calendarDays))
                : growth.plus(excess).times(growth.power(calendarDays.minus(1)));
    }

    @Override
    public List<DayPart> parts(LocalDate date) {
        int day = Collections.binarySearch(days, date);
        List<FuturesClose.Leg> legs = closes.get(day).earning();
        return IntStream.range(0, legs.size())
                .filter(leg -> legs.get(leg).previousPrice() != 0)
                .mapToObj(leg -> DayPart.priced(
                        legs.get(leg).contract().toString(),
                        allocations.get(day - 1).positions().get(leg).weight(),
                        legs.get(leg).previousPrice(),
                        legs.get(leg).price(),
                        date))
                .toList();
    }

    @Override
    public LocalDate setOn(LocalDate date) {
        return allocations.get(Collections.binarySearch(days, date) - 1).setOn();
    }
}
