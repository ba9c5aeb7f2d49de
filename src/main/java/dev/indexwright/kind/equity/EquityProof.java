package dev.indexwright.kind.equity;

import dev.indexwright.kind.Proof;
import dev.indexwright.methodology.Publication;
import dev.indexwright.output.workbook.Block;
import dev.indexwright.output.workbook.CellStyle;
import dev.indexwright.output.workbook.Term;
import dev.indexwright.result.ReturnType;
import dev.indexwright.securities.ListedRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Puts one index's day into a workbook, stock by stock, as a run passes it. */
record EquityProof(EquityRun run, Closes closes, Proof proof) implements EquityBacktest.Observer {

    private static final String STOCKS = "Stocks";

    private record Stock(
            Block.Line line,
            String currency,
            Term shares,
            Term opening,
            Term close,
            Optional<Term> dividend,
            Optional<Term> tax) {}

    @Override
    public void closing(LiveIndex index, Account account) {
        if (!closes.day().equals(proof.day())) {
            return;
        }
        proof.note("The index shares and the close of " + proof.previousDay()
                + " are as the day's corporate actions leave them. 'explain' lists those actions.");
        List<Stock> stocks = Arrays.stream(account.stocks())
                .filter(stock -> account.shares(stock) > 0 && !Double.isNaN(account.close(stock)))
                .mapToObj(stock -> stock(stock, account))
                .toList();
        Optional<Term> kept = kept(account);
        proof.currencies().forEach(currency -> prove(stocks, currency, account, kept));
    }

    private Stock stock(int stock, Account account) {
        ListedRow row = run.securities().nearestRow(stock, closes.day());
        String id = run.id(stock, closes.day());
        Block.Line given = proof.inputs(STOCKS)
                .line()
                .text("Id", id)
                .text("Name", row.name())
                .text("Currency", closes.currencies().of(stock));
        Term opening = given.given("Price, previous", Account.orZero(closes.opening(stock)), CellStyle.PLAIN);
        Term close = given.given("Price", account.close(stock), CellStyle.PLAIN);
        Term shares = given.given("Index shares", account.shares(stock), CellStyle.PLAIN);
        Optional<Term> dividend = Optional.ofNullable(account.dividends().get(stock))
                .map(cash -> given.given("Dividend", cash, CellStyle.PLAIN));
        return new Stock(
                proof.workings(STOCKS).line().text("Id", id),
                closes.currencies().of(stock),
                shares,
                opening,
                close,
                dividend,
                dividend.flatMap(any -> run.family().settings().on(closes.day()).withholding())
                        .map(tax -> given.given("Withholding tax", tax.on(row, closes.day()), CellStyle.PERCENT)));
    }

    /** What is left of the level by the stocks that went before the open at a price of their own. */
    private Optional<Term> kept(Account account) {
        return Optional.of(account.exits())
                .filter(exits -> !exits.isEmpty())
                .map(exits -> proof.step(
                        "Left by the removals",
                        Term.of(1)
                                .plus(Term.sum(exits.stream()
                                        .map(exit -> {
                                            Block.Line given = proof.inputs("Removed before the open")
                                                    .line()
                                                    .text("Id", run.id(exit.stock(), closes.day()));
                                            Term weight = given.given("Weight", exit.weight(), CellStyle.PERCENT);
                                            Term before = given.given(
                                                    "Price, previous", exit.previousClose(), CellStyle.PLAIN);
                                            return weight.times(given.given("Price", exit.price(), CellStyle.PLAIN)
                                                    .over(before)
                                                    .minus(1));
                                        })
                                        .toList())),
                        CellStyle.DECIMAL));
    }

    /** In local currency, both closes are at the previous day's rates. */
    private void prove(List<Stock> stocks, String currency, Account account, Optional<Term> kept) {
        boolean local = currency.equals(Publication.LOCAL);
        String into = local ? account.currency() : currency;
        String in = ", " + currency;
        Block all = proof.workings(STOCKS);
        List<Term> openings = new ArrayList<>();
        List<Term> closings = new ArrayList<>();
        for (Stock stock : stocks) {
            openings.add(stock.line()
                    .formula(
                            "Opening value" + in,
                            converted(stock.shares().times(stock.opening()), stock, into, true),
                            CellStyle.AMOUNT));
            closings.add(stock.line()
                    .formula(
                            "Closing value" + in,
                            converted(stock.shares().times(stock.close()), stock, into, local),
                            CellStyle.AMOUNT));
        }
        Term opening = proof.step("Opening value" + in, all.sum("Opening value" + in), CellStyle.AMOUNT);
        for (int at = 0; at < stocks.size(); at++) {
            Stock stock = stocks.get(at);
            if (openings.get(at).value() > 0) {
                stock.line().formula("Weight" + in, openings.get(at).over(opening), CellStyle.PERCENT);
                stock.line()
                        .formula(
                                "Price return" + in,
                                closings.get(at).over(openings.get(at)).minus(1),
                                CellStyle.PERCENT);
            }
            stock.dividend()
                    .map(cash -> stock.line()
                            .formula(
                                    "Dividends" + in,
                                    converted(stock.shares().times(cash), stock, into, local),
                                    CellStyle.AMOUNT))
                    .ifPresent(cash -> stock.tax()
                            .ifPresent(tax -> stock.line().formula("Tax" + in, cash.times(tax), CellStyle.AMOUNT)));
        }
        Term closing = proof.step("Closing value" + in, all.sum("Closing value" + in), CellStyle.AMOUNT);
        Term withDividends = closing.plus(proof.step("Dividends" + in, all.sum("Dividends" + in), CellStyle.AMOUNT));
        proof.chain(currency, type -> {
            Term worth = type == ReturnType.PRICE
                    ? closing
                    : type == ReturnType.NET
                            ? withDividends.minus(proof.step("Tax" + in, all.sum("Tax" + in), CellStyle.AMOUNT))
                            : withDividends;
            Term growth = opening.value() > 0 ? worth.over(opening) : Term.of(1);
            return kept.map(growth::times).orElse(growth);
        });
    }

    private Term converted(Term amount, Stock stock, String into, boolean previous) {
        return stock.currency().equals(into)
                ? amount
                : amount.times(proof.rate(
                        stock.currency(),
                        into,
                        previous ? "previous" : "",
                        run.rate(stock.currency(), into, previous ? closes.previousDay() : closes.day())));
    }
}
