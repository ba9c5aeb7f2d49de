package dev.indexwright.kind.bond;

import dev.indexwright.kind.Proof;
import dev.indexwright.kind.bond.calc.BondTerms;
import dev.indexwright.kind.bond.calc.Holding;
import dev.indexwright.methodology.Publication;
import dev.indexwright.output.workbook.Block;
import dev.indexwright.output.workbook.CellStyle;
import dev.indexwright.output.workbook.Term;
import dev.indexwright.result.ReturnType;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Puts one index's day into a workbook, bond by bond, as a run passes it. */
final class BondProof implements Backtest.Observer {

    private static final String BEFORE = ", previous";
    private static final String OPENING = "Opening value in the index";

    private final RunContext run;
    private final Proof proof;
    private final Block inputs;
    private final Block members;
    private List<Holding.Position> before = List.of();

    /** What a holding started with and what it gained, in its own currency. */
    private record Member(Block.Line line, String currency, Term scale, Term start, Term interest, Term price) {}

    /** Prices and accrued interest are per 100, with any index ratio in them. */
    private record Close(Term face, Term price, Term accrued) {}

    BondProof(RunContext run, Proof proof) {
        this.run = run;
        this.proof = proof;
        this.inputs = proof.inputs("Bonds");
        this.members = proof.workings("Bonds");
        proof.note(
                "The previous close is that of " + proof.previousDay()
                        + ". Amounts are in each bond's currency, and prices are clean, per 100. The weight factor was fixed at the last rebalancing.");
    }

    @Override
    public void opening(LocalDate close, LocalDate day, Portfolio portfolio, Valuation valuation) {
        before = day.equals(proof.day()) ? valuation.positions() : List.of();
    }

    @Override
    public void valued(LocalDate day, Portfolio portfolio, Valuation valuation) {
        if (day.equals(proof.day())) {
            portfolio.baskets().forEach(basket -> prove(basket, valuation));
        }
    }

    private void prove(Basket basket, Valuation valuation) {
        List<Member> all = IntStream.range(0, basket.size() + basket.cash().size())
                .filter(holding -> !valuation.earned(basket, holding).equals(new Valuation.Earned(0, 0, 0)))
                .mapToObj(holding -> member(basket, holding, valuation))
                .toList();
        List<Term> openings = all.stream()
                .map(member -> member.line().formula(OPENING, member.scale().times(member.start()), CellStyle.AMOUNT))
                .toList();
        Term total = proof.step(
                "Opening value of the index, " + basket.commonCurrency(), members.sum(OPENING), CellStyle.AMOUNT);
        for (int at = 0; at < all.size() && total.value() != 0; at++) {
            Member member = all.get(at);
            Term weight = member.line().formula("Weight", openings.get(at).over(total), CellStyle.PERCENT);
            proof.currencies().forEach(currency -> contribute(member, weight, total, currency));
        }
        for (String currency : proof.currencies()) {
            Term interest = proof.step(
                    "Interest return, " + currency,
                    members.sum("Interest contribution, " + currency),
                    CellStyle.PERCENT);
            Term price = proof.step(
                    "Price return, " + currency, members.sum("Price contribution, " + currency), CellStyle.PERCENT);
            Term both = proof.step("Total return, " + currency, interest.plus(price), CellStyle.PERCENT);
            proof.chain(
                    currency,
                    type -> Term.of(1)
                            .plus(type == ReturnType.PRICE ? price : type == ReturnType.INTEREST ? interest : both));
        }
    }

    /** A bond that started with nothing has no return, so its gains are set against the whole index. */
    private void contribute(Member member, Term weight, Term total, String currency) {
        Block.Line line = member.line();
        Optional<Term> growth = Optional.of(currency)
                .filter(to -> !to.equals(Publication.LOCAL) && !to.equals(member.currency()))
                .map(to -> proof.step(
                        "Growth of " + member.currency() + " in " + to,
                        rate(member.currency(), to, "", proof.day())
                                .over(rate(member.currency(), to, "previous", proof.previousDay())),
                        CellStyle.DECIMAL));
        boolean hasStart = member.start().value() != 0;
        Term interest = hasStart
                ? member.interest().over(member.start())
                : member.interest().times(member.scale()).over(total);
        Term price = hasStart
                ? member.price().over(member.start())
                : member.price().times(member.scale()).over(total);
        interest = growth.map(interest::times).orElse(interest);
        if (growth.isPresent()) {
            price = hasStart ? Term.of(1).plus(price).times(growth.get()).minus(1) : price.times(growth.get());
        }
        if (hasStart) {
            interest = weight.times(line.formula("Interest return, " + currency, interest, CellStyle.PERCENT));
            price = weight.times(line.formula("Price return, " + currency, price, CellStyle.PERCENT));
        }
        line.formula("Interest contribution, " + currency, interest, CellStyle.PERCENT);
        line.formula("Price contribution, " + currency, price, CellStyle.PERCENT);
    }

    private Term rate(String from, String to, String role, LocalDate day) {
        return proof.rate(from, to, role, run.market().rate(from, to, day));
    }

    private Member member(Basket basket, int holding, Valuation valuation) {
        String id = basket.id(holding, run.securities(), proof.day());
        String currency = basket.currency(holding);
        Block.Line given = inputs.line()
                .text("Id", id)
                .text(
                        "Name",
                        holding < basket.size()
                                ? basket.positions().row(basket.slot(holding)).name()
                                : "")
                .text("Currency", currency);
        Block.Line line = members.line().text("Id", id);
        Function<Term, Term> converted = factor -> currency.equals(basket.commonCurrency())
                ? factor
                : factor.times(rate(currency, basket.commonCurrency(), "previous", proof.previousDay()));
        if (holding < basket.size()) {
            return bond(basket, holding, valuation, given, line, converted);
        }
        Valuation.Earned cash = valuation.earned(basket, holding);
        return new Member(
                line,
                currency,
                converted.apply(given.given("Weight factor", basket.awf(holding), CellStyle.DECIMAL)),
                line.formula(
                        "Opening value",
                        given.given("Cash" + BEFORE, cash.start(), CellStyle.AMOUNT),
                        CellStyle.AMOUNT),
                line.formula(
                        "Interest gain",
                        given.given("Interest paid", cash.interest(), CellStyle.AMOUNT),
                        CellStyle.AMOUNT),
                Term.of(0));
    }

    private Member bond(
            Basket basket,
            int member,
            Valuation valuation,
            Block.Line given,
            Block.Line line,
            Function<Term, Term> converted) {
        int slot = basket.slot(member);
        Holding holding = valuation.holding(basket, member);
        Holding.Position was = before.get(valuation.lot(basket, member));
        Holding.Position now = holding.position();
        BondTerms terms = basket.positions().terms(slot);
        // The prices come first, because they are what a reader will change.
        double opening = holding.previousPrice() + valuation.spread(basket, slot);
        Term previousQuote = given.given(
                "Price" + BEFORE, opening / ratio(terms, basket, slot, proof.previousDay()), CellStyle.PLAIN);
        Term quote = given.given(
                "Price",
                holding.isOutstanding() ? holding.price() / ratio(terms, basket, slot, proof.day()) : 0,
                CellStyle.PLAIN);
        Term scale = converted.apply(given.given("Weight factor", basket.awf(member), CellStyle.DECIMAL));
        Term frequency = given.text("Day count", terms.dayCount().convention().keyword())
                .given("Coupons a year", terms.dates().frequency().perYear(), CellStyle.PLAIN);
        Close first =
                close(new Quote(basket, slot, proof.previousDay(), previousQuote, was, BEFORE), frequency, given, line);
        Close last = close(new Quote(basket, slot, proof.day(), quote, now, ""), frequency, given, line);
        Term start = first.face().times(first.price().plus(first.accrued())).over(100);
        Term interest = last.face()
                .times(last.accrued())
                .minus(first.face().times(first.accrued()))
                .over(100);
        Term price = last.face()
                .times(last.price())
                .minus(first.face().times(first.price()))
                .over(100);
        start = plusGiven(start, given, "Cash" + BEFORE, was.cash());
        interest = plusGiven(interest, given, "Interest paid", now.interestPaid());
        price = plusGiven(price, given, "Principal paid", now.principalPaid());
        if (holding.valuePaidInKind() != 0) {
            Term inKind = given.given(
                            "Face paid in kind",
                            100 * holding.valuePaidInKind() / holding.previousPrice(),
                            CellStyle.AMOUNT)
                    .times(first.price().minus(valuation.spread(basket, slot)))
                    .over(100);
            interest = interest.plus(inKind);
            price = price.minus(inKind);
        }
        return new Member(
                line,
                basket.currency(member),
                scale,
                line.formula("Opening value", start, CellStyle.AMOUNT),
                line.formula("Interest gain", interest, CellStyle.AMOUNT),
                line.formula("Price gain", price, CellStyle.AMOUNT));
    }

    private static Term plusGiven(Term term, Block.Line given, String column, double amount) {
        return amount == 0 ? term : term.plus(given.given(column, amount, CellStyle.AMOUNT));
    }

    private double ratio(BondTerms terms, Basket basket, int slot, LocalDate day) {
        return terms.indexation().isEmpty()
                ? 1
                : terms.seeing(run.market().fixings(day))
                        .indexRatio(run.settlements(day)
                                .of(basket.positions().row(slot))
                                .date());
    }

    /** A bond at one of the two closes. */
    private record Quote(
            Basket basket, int slot, LocalDate day, Term price, Holding.Position position, String suffix) {}

    private Close close(Quote at, Term frequency, Block.Line given, Block.Line line) {
        Term face = given.given("Face" + at.suffix(), at.position().face(), CellStyle.AMOUNT);
        if (at.position().face() == 0) {
            return new Close(face, at.price(), Term.of(0));
        }
        BondTerms terms =
                at.basket().positions().terms(at.slot()).seeing(run.market().fixings(at.day()));
        LocalDate settlement = run.settlements(at.day())
                .of(at.basket().positions().row(at.slot()))
                .date();
        Term accrued = new AccrualFormula(terms, settlement, given, at.suffix()).formula(frequency);
        Term price = at.price();
        if (terms.indexation().isPresent()) {
            Term ratio = given.given("Index ratio" + at.suffix(), terms.indexRatio(settlement), CellStyle.DECIMAL);
            accrued = accrued.times(ratio);
            price = price.times(ratio);
        }
        if (!accrued.gives(at.position().accrued())) {
            given.text(
                    "Note",
                    "Its accrued interest is given: it trades flat, has not begun to accrue, or has an odd period or a day count with no plain formula.");
            accrued =
                    given.given("Accrued interest" + at.suffix(), at.position().accrued(), CellStyle.DECIMAL);
        }
        return new Close(face, price, line.formula("Accrued interest" + at.suffix(), accrued, CellStyle.DECIMAL));
    }
}
