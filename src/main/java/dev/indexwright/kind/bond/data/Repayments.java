package dev.indexwright.kind.bond.data;

import dev.indexwright.kind.bond.calc.Holding;
import dev.indexwright.kind.bond.calc.Redemption;
import dev.indexwright.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How each bond's principal changes: by the redemptions table, calls and puts, coupons paid in kind, and maturity. */
public final class Repayments {

    private static final MathContext DIGITS_OF_A_SPREADSHEET = new MathContext(15);

    private final Bonds bonds;
    private final Map<Integer, List<RedemptionRow>> table;
    private final List<List<Redemption>> listed;
    private final List<List<Redemption>> byBond;

    private final Instruments instruments;

    /** The bonds whose face may change before maturity. The rest, which are most, need no list looked at. */
    private final BitSet early = new BitSet();

    Repayments(Bonds bonds, Map<Integer, List<RedemptionRow>> table, Instruments instruments) {
        this.instruments = instruments;
        this.bonds = bonds;
        this.table = table;
        this.listed = IntStream.range(0, bonds.count())
                .mapToObj(bond -> table.containsKey(bond) ? inOrder(rows(bond).stream()) : List.<Redemption>of())
                .toList();
        this.byBond = IntStream.range(0, bonds.count())
                .mapToObj(bond -> withCalls(bonds, bond, listed.get(bond)))
                .toList();
        IntStream.range(0, bonds.count())
                .filter(bond -> !byBond.get(bond).isEmpty()
                        || bonds.rows(bond).stream()
                                .anyMatch(row ->
                                        row.paysInKind() || !earlyDates(row).isEmpty()))
                .forEach(early::set);
    }

    /** For another run, whose calendars may differ. */
    Repayments with(Instruments others) {
        return new Repayments(bonds, table, others);
    }

    private static List<Redemption> inOrder(Stream<RedemptionRow> rows) {
        return rows.map(RedemptionRow::redemption)
                .distinct()
                .sorted(Comparator.comparing(Redemption::date))
                .toList();
    }

    public List<RedemptionRow> rows(int bond) {
        return table.getOrDefault(bond, List.of());
    }

    /** The repayments after settlement that the table says were known on a day, in order. */
    public List<Redemption> scheduled(int bond, LocalDate day, LocalDate settlement) {
        return listed.get(bond).isEmpty()
                ? List.of()
                : inOrder(rows(bond).stream()
                        .filter(row -> !row.known().isAfter(day)
                                && row.redemption().date().isAfter(settlement)));
    }

    /** A call or put counts if it is known by its date, and the redemptions table has the last word on that date. */
    private static List<Redemption> withCalls(Bonds bonds, int bond, List<Redemption> listed) {
        List<Redemption> all = new ArrayList<>(listed);
        for (BondRow row : bonds.rows(bond)) {
            for (LocalDate date : earlyDates(row)) {
                if (row.equals(bonds.rowOn(bond, date))
                        && all.stream().noneMatch(other -> other.date().equals(date))) {
                    all.add(Redemption.promised(date, callPrice(row)));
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

    /** The next day on which {@link #par} changes with no new row; {@link LocalDate#MAX} if there is none. */
    public LocalDate nextAfter(int bond, LocalDate day) {
        if (!early.get(bond)) {
            return LocalDate.MAX;
        }
        Stream<LocalDate> inKind = Stream.ofNullable(bonds.rowOn(bond, day))
                .filter(Repayments::growsInKind)
                .map(row -> instruments.terms(bond, row).periodOn(day))
                .flatMap(period -> Stream.of(period.exDate(), period.paymentDate()));
        return Stream.concat(listed.get(bond).stream().map(Redemption::date), inKind)
                .filter(day::isBefore)
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
    }

    private static boolean growsInKind(BondRow row) {
        return row.paysInKind() && Instruments.hasTerms(row);
    }

    /** The row's par, with what is repaid or paid in kind after the row became known and up to the date. */
    public double par(int bond, BondRow row, LocalDate date) {
        double par = row.value(BondFields.PAR);
        for (Redemption redemption : listed.get(bond)) {
            if (redemption.date().isAfter(row.parAsOf()) && !redemption.date().isAfter(date)) {
                par = remainder(par, redemption.fraction());
            }
        }
        return early.get(bond) && growsInKind(row) ? Numbers.trimmed(par * growth(bond, row, date)) : par;
    }

    private double growth(int bond, BondRow row, LocalDate date) {
        LocalDate flat = row.date(BondFields.FLAT_DATE);
        return instruments
                .terms(bond, row)
                .growthInKind(row.parAsOf(), flat == null || flat.isAfter(date) ? date : flat.minusDays(1));
    }

    /** A face as it stands at one settlement date, without what is paid in kind since an earlier one. The dirty price of that earlier day has it as interest. */
    public double faceAsPriced(int bond, BondRow row, double face, LocalDate priced, LocalDate held) {
        return early.get(bond) && growsInKind(row) ? face * growth(bond, row, priced) / growth(bond, row, held) : face;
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

    /**
     * As {@link #par}, but nothing once the bond has matured or been repaid in full, even if that was learnt late.
     *
     * @param day the calculation day, which tells whether the bond trades flat
     * @param date up to which repayments count
     */
    public double faceHeld(int bond, BondRow row, LocalDate day, LocalDate date) {
        double maturity = row.value(BondFields.MATURITY);
        if (maturity <= date.toEpochDay() && maturity < flatWhenDue(bond, LocalDate.ofEpochDay((long) maturity), day)) {
            return 0;
        }
        if (!early.get(bond)) {
            return row.value(BondFields.PAR);
        }
        List<Redemption> redemptions = byBond.get(bond);
        for (LocalDate call : earlyDates(row)) {
            if (call.isBefore(row.asOf())
                    && call.toEpochDay() < bonds.flatSince(bond, day)
                    && redemptions.stream().noneMatch(other -> other.date().equals(call))) {
                return 0;
            }
        }
        for (Redemption redemption : redemptions) {
            if (redemption.isFull()
                    && !redemption.date().isAfter(date)
                    && redemption.isPaid(flatWhenDue(bond, redemption.date(), day))) {
                return 0;
            }
        }
        return par(bond, row, date);
    }

    /** As {@link Bonds#flatSince}, unless nobody knew of the default when a repayment fell due. That repayment was counted, and stands. */
    private long flatWhenDue(int bond, LocalDate due, LocalDate day) {
        LocalDate counted = countedOn(due);
        return bonds.isFlat(bond, day)
                        && counted.isBefore(day)
                        && bonds.rowOn(bond, counted) != null
                        && !bonds.isFlat(bond, counted)
                ? Holding.NOT_FLAT
                : bonds.flatSince(bond, day);
    }

    /** A repayment that is due at a weekend is counted on the Monday. */
    public static LocalDate countedOn(LocalDate due) {
        return due.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0
                ? due.with(TemporalAdjusters.next(DayOfWeek.MONDAY))
                : due;
    }

    /** Those after a date, in order. Any that follow maturity matter only to a bond that is not repaid then. */
    public List<Redemption> after(int bond, BondRow row, LocalDate date, boolean partialOnes) {
        LocalDate maturity = row.date(BondFields.MATURITY);
        List<Redemption> last = maturity != null && maturity.isAfter(date)
                ? List.of(Redemption.promised(maturity, Redemption.PAR))
                : List.of();
        if (!early.get(bond)) {
            return last;
        }
        List<Redemption> coming = new ArrayList<>();
        for (Redemption redemption : byBond.get(bond)) {
            if (redemption.date().isAfter(date) && (partialOnes || redemption.isFull())) {
                coming.add(redemption);
            }
        }
        coming.addAll(last);
        coming.sort(Comparator.comparing(Redemption::date));
        return coming;
    }
}
