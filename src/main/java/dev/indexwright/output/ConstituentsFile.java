package dev.indexwright.output;

import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/** Writes {@code constituents.csv}. A bond is in many indices, so the cells that they share are written out once. */
final class ConstituentsFile {

    static final String COLUMNS =
            "rebalance_date,index,id,par,awf,reference_weight,weight,uncapped_weight,currency,price,accrued";

    /** A bond's cells on either side of its weights, at one rebalancing. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Shared(byte[] before, byte[] after) {}

    private final CsvFile csv;
    private final Map<String, Shared> shared = new HashMap<>();
    private LocalDate rebalancing = LocalDate.MIN;

    ConstituentsFile(CsvFile csv) {
        this.csv = csv;
    }

    void write(Composition composition) {
        if (!rebalancing.equals(composition.dates().rebalance())) {
            rebalancing = composition.dates().rebalance();
            shared.clear();
        }
        byte[] start = csv.date(rebalancing).text(composition.index()).cut();
        for (Constituent bond : composition.constituents()) {
            Shared cells = shared.get(bond.id());
            if (cells == null) {
                cells = new Shared(
                        csv.text(bond.id()).number(bond.par()).cut(),
                        csv.text(bond.currency())
                                .number(bond.price())
                                .number(bond.accrued())
                                .cut());
                shared.put(bond.id(), cells);
            }
            csv.cells(start)
                    .cells(cells.before())
                    .number(bond.awf())
                    .number(bond.referenceWeight())
                    .number(bond.weight())
                    .number(bond.uncappedWeight())
                    .cells(cells.after())
                    .end();
        }
    }
}
