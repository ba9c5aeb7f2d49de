package dev.indexwright.data;

import dev.indexwright.calc.bond.Redemption;
import dev.indexwright.field.BondFields;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** When each bond's principal comes back: from the redemptions table, from calls and puts, and at maturity. */
public final class Repayments {

    private static final MathContext DIGITS_OF_A_SPREADSHEET = new MathContext(15);

    private final List<List<Redemption>> listed;
    private final List<List<Redemption>> byBond;

    /** The bonds that may be repaid before maturity. The rest, which are most, need no list looked at. */
    private final BitSet early = new BitSet();

    Repayments(Bonds bonds, Map<Integer, List<Redemption>> table) {
        this.listed = IntStream.range(0, bonds.count())
                .mapToObj(bond -> table.containsKey(bond)
                        ? table.get(bond).stream()
                                .sorted(Comparator.comparing(Redemption::date))
                                .toList()
                        : List.<Redemption>of())
                .toList();
        this.byBond = IntStream.range(0, bonds.count())
                .mapToObj(bond -> withCalls(bonds, bond, listed.get(bond)))
                .toList();
        IntStream.range(0, bonds.count())
                .filter(bond -> !byBond.get(bond).isEmpty()
                        || bonds.rows(bond).stream()
                                .anyMatch(row -> !earlyDates(row).isEmpty()))
                .forEach(early::set);
    }

    /** A call or put counts if it is known by its date, and the redemptions table has the last word on that date. */
    private static List<Redemption> withCalls(Bonds bonds, int bond, List<Redemption> listed) {
        List<Redemption> all = new ArrayList<>(listed);
        for (BondRow row : bonds.rows(bond)) {
            for (LocalDate date : earlyDates(row)) {
                if (row.equals(bonds.rowOn(bond, date))
                        && all.stream().noneMatch(other -> other.date().equals(date))) {
                    all.add(Redemption.inFull(date, callPrice(row)));
                }
            }
        }
        all.sort(Comparator.comparing(Redemption::date));
        return List.copyOf(all);
    }

    private static List<LocalDate> earlyDates(BondRow row) {
        return row.has(BondFields.CALLED_DATE) || row.has(BondFields.PUT_DATE)
                ? Stream.of(row.date(BondFields.CALLED_DATE), row.date(BondFields.PUT_DATE))
                        .filter(Objects::nonNull)
                        .toList()
                : List.of();
    }

    public static double callPrice(BondRow row) {
        return row.has(BondFields.CALL_PRICE) ? row.value(BondFields.CALL_PRICE) : Redemption.PAR;
    }

    /** The date of the bond's next row in the redemptions table; {@link LocalDate#MAX} if there is none. */
    public LocalDate nextAfter(int bond, LocalDate day) {
        return !early.get(bond)
                ? LocalDate.MAX
                : listed.get(bond).stream()
                        .map(Redemption::date)
                        .filter(day::isBefore)
                        .findFirst()
                        .orElse(LocalDate.MAX);
    }

    /** The row's par, less what the redemptions table repays after the row became known and up to the date. */
    public double par(int bond, BondRow row, LocalDate date) {
        double par = row.value(BondFields.PAR);
        for (Redemption redemption : listed.get(bond)) {
            if (redemption.date().isAfter(row.asOf()) && !redemption.date().isAfter(date)) {
                par = remainder(par, redemption.fraction());
            }
        }
        return par;
    }

    /** In decimal, or nine tenths off 250 million would leave a hair under 25 million, and fail a rule that it meets. */
    private static double remainder(double par, double fraction) {
        return Double.isNaN(par)
                ? par
                : BigDecimal.ONE
                        .subtract(BigDecimal.valueOf(fraction))
                        .multiply(BigDecimal.valueOf(par), DIGITS_OF_A_SPREADSHEET)
                        .doubleValue();
    }

    /** As {@link #par}, but nothing once the bond has matured or been repaid in full, even if that was learnt late. */
    public double faceHeld(int bond, BondRow row, LocalDate date) {
        if (row.value(BondFields.MATURITY) <= date.toEpochDay()) {
            return 0;
        }
        if (!early.get(bond)) {
            return row.value(BondFields.PAR);
        }
        List<Redemption> redemptions = byBond.get(bond);
        for (LocalDate call : earlyDates(row)) {
            if (call.isBefore(row.asOf())
                    && redemptions.stream().noneMatch(other -> other.date().equals(call))) {
                return 0;
            }
        }
        for (Redemption redemption : redemptions) {
            if (redemption.isFull() && !redemption.date().isAfter(date)) {
                return 0;
            }
        }
        return par(bond, row, date);
    }

    /** Those after a date, in order, ending with maturity if the bond has one. */
    public List<Redemption> after(int bond, BondRow row, LocalDate date, boolean partialOnes) {
        LocalDate maturity = row.date(BondFields.MATURITY);
        List<Redemption> coming = new ArrayList<>(1);
        for (Redemption redemption : early.get(bond) ? byBond.get(bond) : List.<Redemption>of()) {
            boolean inLife = redemption.date().isAfter(date)
                    && (maturity == null || !redemption.date().isAfter(maturity));
            if (inLife && (partialOnes || redemption.isFull())) {
                coming.add(redemption);
            }
        }
        if (maturity != null) {
            coming.add(Redemption.inFull(maturity, Redemption.PAR));
        }
        return coming;
    }
}
