package dev.indexwright.report;

import dev.indexwright.kind.AssetClass;
import dev.indexwright.kind.ConstituentColumns;
import dev.indexwright.output.CsvFile;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.MeasureColumn;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes {@code constituents.csv}. A security is in many indices, so the cells that they share are written out once. */
public final class ConstituentsFile {

    /** The header where no kind is known, as for a ledger that has no constituents. */
    public static final String OF_NO_KIND =
            "rebalance_date,index,id,par,awf,reference_weight,weight,uncapped_weight,currency,price,accrued";

    private static final String COLUMNS =
            "rebalance_date,index,id,%s,awf,reference_weight,weight,uncapped_weight,currency,price";

    private final AssetClass assets;

    private final CsvFile csv;
    private final List<String> measures;
    private ConstituentColumns.@Nullable Holdings holdings;

    /** By slot, the cells on either side of the weights. */
    private byte[][] before = new byte[0][];

    private byte[][] after = new byte[0][];

    /** The file has the header that {@link #columns} gives for these measures. */
    public ConstituentsFile(CsvFile csv, AssetClass assets, List<String> measures) {
        this.assets = assets;
        this.csv = csv;
        this.measures = measures;
    }

    /** A measure that has the name of a standard column is set apart from it. */
    public static String columns(AssetClass assets, List<String> measures) {
        String own = COLUMNS.formatted(assets.quantity()) + (assets.accrues() ? ",accrued" : "");
        List<String> standard = List.of(own.split(",", -1));
        return own
                + measures.stream()
                        .map(name -> standard.contains(name) ? ",measure." + name : "," + name)
                        .collect(Collectors.joining());
    }

    public void write(Composition composition) {
        List<MeasureColumn> columns = measures.stream()
                .map(name -> composition.measures().stream()
                        .filter(column -> column.name().equals(name))
                        .findFirst()
                        .orElse(new MeasureColumn(name, List.of(), List.of())))
                .toList();
        if (!(composition.constituents() instanceof ConstituentColumns members)) {
            for (int member = 0; member < composition.constituents().size(); member++) {
                Constituent held = composition.constituents().get(member);
                csv.date(composition.dates().rebalance())
                        .text(composition.index())
                        .text(held.id())
                        .number(assets.quantityOf().applyAsDouble(held))
                        .number(held.awf())
                        .number(held.referenceWeight())
                        .number(held.weight())
                        .number(held.uncappedWeight());
                prices(held);
                end(columns, member);
            }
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
            end(columns, member);
        }
    }

    /** A measure that is not in force at a rebalancing has empty cells. */
    private void end(List<MeasureColumn> columns, int member) {
        for (MeasureColumn column : columns) {
            if (column.numbers().isEmpty()) {
                csv.text(column.texts().isEmpty() ? "" : column.texts().get(member));
            } else {
                csv.number(column.numbers().get(member));
            }
        }
        csv.end();
    }

    private void write(byte[] start, List<Constituent> records, ConstituentColumns members, int member) {
        int slot = members.slot(member);
        if (before[slot] == null) {
            Constituent held = records.get(member);
            before[slot] = csv.text(held.id())
                    .number(assets.quantityOf().applyAsDouble(held))
                    .cut();
            after[slot] = prices(held).cut();
        }
        csv.cells(start)
                .cells(before[slot])
                .number(members.awf(member))
                .number(members.referenceWeight(member))
                .number(members.weight(member))
                .number(members.uncappedWeight(member))
                .cells(after[slot]);
    }

    private CsvFile prices(Constituent held) {
        csv.text(held.currency()).number(held.price());
        return assets.accrues() ? csv.number(held.accrued()) : csv;
    }
}
