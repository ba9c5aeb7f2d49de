package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Fields;
import dev.indexwright.market.ExchangeRates;
import dev.indexwright.market.Redenominations;
import dev.indexwright.problem.Problems;
import dev.indexwright.securities.SecuritiesReader;
import dev.indexwright.securities.SecurityList;
import dev.indexwright.table.Header;
import dev.indexwright.table.Table;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Reads the bonds table, with a methodology's defaults and any changes of currency unit. */
final class BondsReader {
    private final SecurityList list;
    private final SecuritiesReader<BondRow> reader;
    private final MarketDefaults defaults;
    private final Problems problems;
    private final Map<String, Set<String>> defaulted = new TreeMap<>();
    private ExchangeRates rates;

    BondsReader(
            Fields fields, MarketDefaults defaults, List<String> calendars, ExchangeRates rates, Problems problems) {
        this.list = new SecurityList("bonds", "bond", fields, BondFields.CORE, BondFields.REPLACES);
        this.reader = new SecuritiesReader<>(list, new BondCells(calendars), BondRow::new, problems);
        this.rates = rates;
        this.defaults = defaults;
        this.problems = problems;
        // To a rule, a currency is the same in all its units.
        for (Redenominations.Change change : rates.redenominations().changes()) {
            List<String> units = rates.redenominations().units(change.from());
            reader.vocabulary().equate(change.from(), units.get(units.size() - 1));
        }
    }

    /** Once the bonds are read, with what their par shows about the units of the data. */
    ExchangeRates rates() {
        return rates;
    }

    Bonds read(Table table) {
        List<List<BondRow>> histories = redenominated(reader.read(table, defaults::fills, this::complete));
        defaulted.forEach((currency, values) -> problems.warning(
                table.location(),
                currency + " bonds take the methodology's defaults where the table gives none: "
                        + String.join(", ", values),
                ""));
        return new Bonds(list, reader.columns().keep(histories), reader.heading(), reader.vocabulary());
    }

    private List<List<BondRow>> redenominated(List<List<BondRow>> histories) {
        if (rates.redenominations().changes().isEmpty()) {
            return histories;
        }
        rates = rates.keeping(histories.stream()
                .flatMap(history -> RedenominatedRows.stepsIn(history, rates.redenominations()))
                .toList());
        return histories.stream()
                .map(new RedenominatedRows(rates.redenominations(), reader.columns(), reader.vocabulary())::of)
                .toList();
    }

    private void complete(BondRow bond, Header file) {
        // An empty ex_coupon means none, unless the row leaves all its conventions to the defaults.
        boolean ownConventions = bond.has(BondFields.FREQUENCY)
                && bond.has(BondFields.DAY_COUNT)
                && file.has(BondFields.EX_COUPON.name());
        for (MarketDefaults.Entry entry : defaults.entries()) {
            if (!bond.has(entry.field())
                    && rates.redenominations().units(entry.currency()).contains(bond.currency())
                    && !(ownConventions && entry.field().equals(BondFields.EX_COUPON))) {
                reader.put(entry.field(), entry.value());
                defaulted
                        .computeIfAbsent(entry.currency(), currency -> new TreeSet<>())
                        .add(entry.field().name() + " " + entry.value());
            }
        }
        if (!bond.has(BondFields.DATED_DATE)) {
            reader.columns().set(BondFields.DATED_DATE, bond.value(BondFields.ISSUE_DATE));
        }
        BondChecks.check(bond, problems);
    }
}
