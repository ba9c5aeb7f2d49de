package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Vocabulary;
import dev.indexwright.kind.bond.calc.Holding;
import dev.indexwright.securities.Securities;
import dev.indexwright.securities.SecurityList;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;

/** The bonds table. */
public final class Bonds extends Securities<BondRow> {
    private final BitSet everInDefault = new BitSet();

    Bonds(SecurityList list, List<List<BondRow>> rows, Heading heading, Vocabulary vocabulary) {
        super(list, rows, heading, vocabulary);
        for (int bond = 0; bond < rows.size(); bond++) {
            for (BondRow row : rows.get(bond)) {
                if (row.has(BondFields.FLAT_DATE) || row.isRatedInDefault()) {
                    everInDefault.set(bond);
                }
            }
        }
    }

    /** The day, counted from 1970, since which the bond has traded flat, as known on a day; or {@link Holding#NOT_FLAT}. */
    public long flatSince(int bond, LocalDate day) {
        BondRow row = everInDefault.get(bond) ? rowOn(bond, day) : null;
        return row == null ? Holding.NOT_FLAT : row.flatSince(day);
    }

    /** Whether any of its rows has a flat date or a rating of default. */
    public boolean isEverInDefault(int bond) {
        return everInDefault.get(bond);
    }

    public boolean isFlat(int bond, LocalDate day) {
        return flatSince(bond, day) != Holding.NOT_FLAT;
    }
}
