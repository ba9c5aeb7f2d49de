package dev.indexwright.engine.bond;

import dev.indexwright.calc.bond.BondTerms;
import dev.indexwright.data.BondRow;
import dev.indexwright.field.BondFields;
import java.time.LocalDate;

/**
 * A bond that some index holds for one period. Its terms are those known on the reference date.
 *
 * @param face what is outstanding at the rebalancing, in the bond's currency
 * @param referenceValue that face at the reference date's dirty price
 */
record Position(int bond, BondRow row, BondTerms terms, String currency, double face, double referenceValue) {

    /** The dirty value of the face at a clean price. */
    double value(double price, LocalDate accrualDate) {
        return face * (price + terms.accrued(accrualDate)) / 100;
    }

    String name() {
        return nameOf(row);
    }

    static String nameOf(BondRow row) {
        return row.text(row.has(BondFields.NAME) ? BondFields.NAME : BondFields.ISSUER);
    }
}
