package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.kind.bond.calc.FloatingRate;
import dev.indexwright.securities.SecurityCells;
import dev.indexwright.table.Header;
import dev.indexwright.table.Row;
import dev.indexwright.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Reads one filled cell of the bonds table as its column's type. */
final class BondCells extends SecurityCells {

    private static final Set<Field> NEVER_NEGATIVE =
            Set.of(BondFields.PAR, BondFields.DEAL_SIZE, BondFields.CALL_PRICE);

    /** The dates that may be long past. Every other lies after the bond's issue. */
    private static final Set<Field> PAST = Set.of(BondFields.AS_OF, BondFields.ISSUE_DATE, BondFields.DATED_DATE);

    /** For a two-digit year of a bond without an issue date. */
    private static final int FIRST_YEAR_OF_MATURITIES = 1980;

    private static final Set<String> PERPETUAL = Set.of("perp", "perpetual");

    /** With less, a day's reference would need a month that has not ended. */
    private static final int SHORTEST_INDEX_LAG = 2;

    private static final int LONGEST_INDEX_LAG = 12;

    private final List<String> calendars;

    BondCells(List<String> calendars) {
        this.calendars = calendars;
    }

    @Override
    public double value(Field field, Header header, Row row, int column) {
        if (field.type() == FieldType.DATE) {
            return date(field, header, row, column);
        }
        return NEVER_NEGATIVE.contains(field) ? row.nonNegative(column) : super.value(field, header, row, column);
    }

    @Override
    protected boolean isRead(Field field, Header header, Row row) {
        Field series = BondFields.READ_ONLY_WITH.get(field);
        return series == null || !row.isEmpty(header.column(series.name()));
    }

    @Override
    protected double number(Field field, Row row, int column) {
        if (field.equals(BondFields.INDEX_LAG)) {
            return lag(row, column, "months?", SHORTEST_INDEX_LAG, LONGEST_INDEX_LAG, "months");
        }
        return field.equals(BondFields.RESET_LAG)
                ? lag(row, column, "business days?", 0, FloatingRate.LONGEST_LAG, "business days")
                : row.number(column);
    }

    /** A whole number, with or without its unit. */
    private static double lag(Row row, int column, String unitPattern, int least, int most, String unit) {
        double lag = Numbers.decimal(row.text(column).replaceFirst("(?i) *" + unitPattern + "$", ""));
        if (!(lag >= least && lag <= most && lag == Math.rint(lag))) {
            throw row.error(column, "is not a whole number of %s from %d to %d".formatted(unit, least, most), "");
        }
        return lag;
    }

    private static double date(Field field, Header header, Row row, int column) {
        if (field.slot() == BondFields.MATURITY.slot()
                && PERPETUAL.contains(row.text(column).toLowerCase(Locale.ROOT))) {
            return Double.NaN;
        }
        boolean past = PAST.contains(field) || field.slot() >= BondFields.STANDARD.slots();
        return (double)
                (past || !row.hasShortYear(column) ? row.date(column) : row.date(column, firstYear(header, row)))
                        .toEpochDay();
    }

    /** So that 6/1/66 is in 2066 for a bond of 2021. */
    private static int firstYear(Header header, Row row) {
        return Stream.of(BondFields.ISSUE_DATE, BondFields.DATED_DATE)
                .map(field -> header.column(field.name()))
                .filter(column -> !row.isEmpty(column) && !row.takesDefault(column))
                .mapToInt(column -> row.date(column).getYear())
                .min()
                .orElse(FIRST_YEAR_OF_MATURITIES);
    }

    @Override
    protected boolean isFree(Field field) {
        return super.isFree(field) || field.equals(BondFields.REPLACES) || field.equals(BondFields.ISSUER);
    }

    @Override
    protected List<String> choices(Field field) {
        return field.equals(BondFields.CALENDAR) ? calendars : field.values();
    }

    @Override
    protected boolean hasItsForm(Field field, String text) {
        return switch (field.name()) {
            case "ex_coupon" -> ConventionText.lag(text).isPresent();
            case "coupon_dates" -> ConventionText.couponDates(text).isPresent();
            case "settlement" ->
                !field.equals(BondFields.SETTLEMENT)
                        || ConventionText.settlementLag(text).isPresent();
            case "calendar" -> calendars.stream().anyMatch(text::equalsIgnoreCase);
            default -> true;
        };
    }

    @Override
    protected String expected(Field field) {
        return switch (field.name()) {
            case "ex_coupon" -> ConventionText.EX_COUPON_FORM;
            case "coupon_dates" -> ConventionText.COUPON_DATES_FORM;
            case "settlement" ->
                field.equals(BondFields.SETTLEMENT) ? ConventionText.SETTLEMENT_FORM : super.expected(field);
            case "calendar" -> "a known calendar";
            default -> super.expected(field);
        };
    }
}
