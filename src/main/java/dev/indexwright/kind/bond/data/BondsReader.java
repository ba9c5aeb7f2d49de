package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.field.Fields;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.market.ExchangeRates;
import dev.indexwright.market.Redenominations;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.Header;
import dev.indexwright.table.Row;
import dev.indexwright.table.Table;
import dev.indexwright.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Reads and checks the bonds table. */
final class BondsReader {

    /** A text with its code. Rows share one copy of it. */
    private record Word(int code, String text) {}

    private final Fields fields;
    private final MarketDefaults defaults;
    private final Problems problems;
    private final Vocabulary vocabulary = new Vocabulary();
    private final BondCells cells;
    private final BondColumns cellsRead;
    private final Map<String, Word> words = new HashMap<>();
    private final Map<String, List<BondRow>> rows = new LinkedHashMap<>();
    private final Map<String, Set<String>> defaulted = new TreeMap<>();
    private final Set<Field> absent = new HashSet<>();
    private List<String> unusedColumns = List.of();
    private Location header = Location.NOWHERE;

    private ExchangeRates rates;

    BondsReader(
            Fields fields, MarketDefaults defaults, List<String> calendars, ExchangeRates rates, Problems problems) {
        this.rates = rates;
        this.fields = fields;
        this.defaults = defaults;
        this.problems = problems;
        this.cellsRead = new BondColumns(fields.slots());
        this.cells = new BondCells(calendars);
        // To a rule, a currency is the same in all its units.
        for (Redenominations.Change change : rates.redenominations().changes()) {
            List<String> units = rates.redenominations().units(change.from());
            vocabulary.equate(change.from(), units.get(units.size() - 1));
        }
    }

    /** Once the bonds are read, with what their par shows about the units of the data. */
    ExchangeRates rates() {
        return rates;
    }

    Bonds read(Table table) {
        table.read(problems, this::open);
        if (rows.isEmpty() && !problems.hasErrors()) {
            problems.error(table.location(), "the bonds table has no rows");
        }
        rows.values().forEach(history -> history.sort(Comparator.comparing(BondRow::asOf)));
        Bonds bonds = new Bonds(
                cellsRead.keep(redenominated(Successions.histories(rows, problems))),
                absent,
                vocabulary,
                header,
                unusedColumns);
        defaulted.forEach((currency, values) -> problems.warning(
                table.location(),
                currency + " bonds take the methodology's defaults where the table gives none: "
                        + String.join(", ", values),
                ""));
        return bonds;
    }

    private List<List<BondRow>> redenominated(List<List<BondRow>> histories) {
        if (rates.redenominations().changes().isEmpty()) {
            return histories;
        }
        rates = rates.keeping(histories.stream()
                .flatMap(history -> RedenominatedRows.stepsIn(history, rates.redenominations()))
                .toList());
        return histories.stream()
                .map(new RedenominatedRows(rates.redenominations(), cellsRead, vocabulary)::of)
                .toList();
    }

    private Consumer<Row> open(Header columns) {
        header = columns.location();
        int[] positions = new int[fields.slots()];
        fields.all().forEach(field -> positions[field.slot()] = columns.column(field.name()));
        List<Field> lacking = fields.all().stream()
                .filter(field -> positions[field.slot()] == Header.ABSENT && !defaults.fills(field))
                .toList();
        lacking.stream().filter(field -> !BondFields.CORE.contains(field)).forEach(absent::add);
        unusedColumns = columns.unused().stream().map(Names::snake).toList();
        columns.require(BondFields.CORE.stream()
                .filter(field -> !defaults.fills(field))
                .map(Field::name)
                .toList());
        columns.warnOfSlips(
                problems,
                fields.all().stream()
                        .filter(field -> field.presence() == Field.Presence.OPTIONAL || !lacking.contains(field))
                        .map(Field::name)
                        .toList());
        List<Field> present = fields.all().stream()
                .filter(field -> positions[field.slot()] != Header.ABSENT)
                .toList();
        return row -> add(row(columns, row, present, positions));
    }

    private BondRow row(Header columns, Row row, List<Field> present, int[] positions) {
        BondRow bond = cellsRead.add(row.requiredText(positions[BondFields.ID.slot()]), row.location());
        for (Field field : present) {
            int column = positions[field.slot()];
            if (!row.isEmpty(column)) {
                problems.check(() -> {
                    if (field.type() == FieldType.TEXT) {
                        put(field, cells.text(field, row, column));
                    } else {
                        cellsRead.set(field, cells.value(field, columns, row, column));
                    }
                });
            }
        }
        // An empty ex_coupon means none, unless the row leaves all its conventions to the defaults.
        boolean ownConventions = bond.has(BondFields.FREQUENCY)
                && bond.has(BondFields.DAY_COUNT)
                && positions[BondFields.EX_COUPON.slot()] != Header.ABSENT;
        for (MarketDefaults.Entry entry : defaults.entries()) {
            if (!bond.has(entry.field())
                    && rates.redenominations().units(entry.currency()).contains(bond.currency())
                    && !(ownConventions && entry.field().equals(BondFields.EX_COUPON))) {
                put(entry.field(), entry.value());
                defaulted
                        .computeIfAbsent(entry.currency(), currency -> new TreeSet<>())
                        .add(entry.field().name() + " " + entry.value());
            }
        }
        if (!bond.has(BondFields.DATED_DATE)) {
            cellsRead.set(BondFields.DATED_DATE, bond.value(BondFields.ISSUE_DATE));
        }
        BondChecks.check(bond, problems);
        return bond;
    }

    private void put(Field field, String text) {
        Word word = words.computeIfAbsent(text, same -> new Word(vocabulary.add(same), same));
        cellsRead.set(field, word.code(), word.text());
    }

    private void add(BondRow row) {
        List<BondRow> history = rows.computeIfAbsent(row.id(), id -> new ArrayList<>(1));
        for (BondRow other : history) {
            if (other.asOf().equals(row.asOf())) {
                if (!other.saysTheSameAs(row)) {
                    problems.error(
                            row.location(),
                            "bond " + row.id() + " is also at " + other.location() + ", with different values",
                            "rows of one bond need different as_of dates");
                }
                return;
            }
        }
        history.add(row);
    }
}
