package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Field;
import dev.indexwright.field.Vocabulary;
import dev.indexwright.market.Redenominations;
import dev.indexwright.securities.RowColumns;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts each row of the bonds table into the unit of its day, and adds a row at each redenomination that a bond lives through. */
final class RedenominatedRows {
    private final Redenominations redenominations;
    private final RowColumns<BondRow> cells;
    private final Vocabulary vocabulary;

    RedenominatedRows(Redenominations redenominations, RowColumns<BondRow> cells, Vocabulary vocabulary) {
        this.redenominations = redenominations;
        this.cells = cells;
        this.vocabulary = vocabulary;
    }

    /** The changes at which a bond's par steps by the factor while its code stays the same. */
    static Stream<Redenominations.KeptCode> stepsIn(List<BondRow> history, Redenominations redenominations) {
        return history.stream()
                .filter(row -> row.has(BondFields.AS_OF) && row.value(BondFields.PAR) > 0)
                .collect(Collectors.groupingBy(
                        BondRow::currency,
                        Collectors.toMap(
                                BondRow::asOf, row -> row.value(BondFields.PAR), (one, same) -> one, TreeMap::new)))
                .entrySet()
                .stream()
                .flatMap(code -> redenominations.stepsIn(code.getKey(), code.getValue()).stream());
    }

    /** One bond's rows, oldest first. */
    List<BondRow> of(List<BondRow> history) {
        List<BondRow> rows = new ArrayList<>();
        for (int i = 0; i < history.size(); i++) {
            BondRow row = history.get(i);
            LocalDate next = i + 1 < history.size() ? history.get(i + 1).asOf() : LocalDate.MAX;
            String unit = redenominations.written(
                    row.currency(), row.has(BondFields.AS_OF) ? row.asOf() : lastDayInForce(row, next));
            boolean asItIs = unit.equals(row.currency()) && unit.equals(redenominations.inForce(unit, row.asOf()));
            rows.add(asItIs ? row : restated(row, unit, row.asOf()));
            redenominations.changes().stream()
                    .filter(change ->
                            change.date().isAfter(row.asOf()) && change.date().isBefore(next))
                    .filter(change -> change.from()
                            .equals(redenominations.inForce(unit, change.date().minusDays(1))))
                    .forEach(change -> rows.add(restated(row, unit, change.date())));
        }
        return rows;
    }

    /** A row without a date is taken to be as recent as it can be. */
    private static LocalDate lastDayInForce(BondRow row, LocalDate next) {
        LocalDate maturity = row.date(BondFields.MATURITY);
        return maturity != null && maturity.isBefore(next) ? maturity : next.minusDays(1);
    }

    private BondRow restated(BondRow original, String unit, LocalDate day) {
        String inForce = redenominations.inForce(unit, day);
        BondRow row = cells.copy(original);
        if (day.isAfter(original.asOf())) {
            cells.set(BondFields.PAR_AS_OF, (double) original.asOf().toEpochDay());
            cells.set(BondFields.AS_OF, (double) day.toEpochDay());
        }
        cells.set(BondFields.CURRENCY, vocabulary.add(inForce), inForce);
        for (Field amount : BondFields.AMOUNTS) {
            cells.set(amount, redenominations.convert(original.value(amount), unit, inForce));
        }
        return row;
    }
}
