package dev.indexwright.report;

import dev.indexwright.kind.ConstituentColumns;
import dev.indexwright.output.CsvFile;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes {@code constituents.csv}. A bond is in many indices, so the cells that they share are written out once. */
public final class ConstituentsFile {

    public static final String COLUMNS =
            "rebalance_date,index,id,par,awf,reference_weight,weight,uncapped_weight,currency,price,accrued";

    private final CsvFile csv;
    private ConstituentColumns.@Nullable Holdings holdings;

    /** By slot, the cells on either side of the weights. */
    private byte[][] before = new byte[0][];

    private byte[][] after = new byte[0][];

    public ConstituentsFile(CsvFile csv) {
        this.csv = csv;
    }

    public void write(Composition composition) {
        if (!(composition.constituents() instanceof ConstituentColumns members)) {
            composition
                    .constituents()
                    .forEach(held -> csv.date(composition.dates().rebalance())
                            .text(composition.index())
                            .text(held.id())
                            .number(held.par())
                            .number(held.awf())
                            .number(held.referenceWeight())
                            .number(held.weight())
                            .number(held.uncappedWeight())
                            .text(held.currency())
                            .number(held.price())
                            .number(held.accrued())
                            .end());
            return;
        }
        if (!members.holdings().equals(holdings)) {
            holdings = members.holdings();
            before = new byte[holdings.size()][];
            after = new byte[holdings.size()][];
        }
        byte[] start = csv.date(composition.dates().rebalance())
                .text(composition.index())
                .cut();
        for (int member = 0; member < composition.constituents().size(); member++) {
            write(start, composition.constituents(), members, member);
        }
    }

    private void write(byte[] start, List<Constituent> records, ConstituentColumns members, int member) {
        int slot = members.slot(member);
        if (before[slot] == null) {
            Constituent bond = records.get(member);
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
