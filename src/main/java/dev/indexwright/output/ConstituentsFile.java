package dev.indexwright.output;

import dev.indexwright.engine.bond.Constituents;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import org.jspecify.annotations.Nullable;

/** Writes {@code constituents.csv}. A bond is in many indices, so the cells that they share are written out once. */
public final class ConstituentsFile {

    public static final String COLUMNS =
            "rebalance_date,index,id,par,awf,reference_weight,weight,uncapped_weight,currency,price,accrued";

    private final CsvFile csv;
    private Constituents.@Nullable Holdings holdings;

    /** By slot, the cells on either side of the weights. */
    private byte[][] before = new byte[0][];

    private byte[][] after = new byte[0][];

    public ConstituentsFile(CsvFile csv) {
        this.csv = csv;
    }

    /** Of a composition that the engine made. */
    public void write(Composition composition) {
        Constituents members = (Constituents) composition.constituents();
        if (!members.holdings().equals(holdings)) {
            holdings = members.holdings();
            before = new byte[holdings.size()][];
            after = new byte[holdings.size()][];
        }
        byte[] start = csv.date(composition.dates().rebalance())
                .text(composition.index())
                .cut();
        for (int member = 0; member < members.size(); member++) {
            write(start, members, member);
        }
    }

    private void write(byte[] start, Constituents members, int member) {
        int slot = members.slot(member);
        if (before[slot] == null) {
            Constituent bond = members.get(member);
            before[slot] = csv.text(bond.id()).number(bond.par()).cut();
            after[slot] = csv.text(bond.currency())
                    .number(bond.price())
                    .number(bond.accrued())
                    .cut();
        }
        csv.cells(start)
                .cells(before[slot])
                .number(members.awf(member))
                .number(members.referenceWeight(member))
                .number(members.weight(member))
                .number(members.uncappedWeight(member))
                .cells(after[slot])
                .end();
    }
}
