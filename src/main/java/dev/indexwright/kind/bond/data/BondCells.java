package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.securities.SecurityCells;
import dev.indexwright.table.Header;
import dev.indexwright.table.Row;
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
            case "ex_coupon" -> ConventionText.exPeriod(text).isPresent();
            case "coupon_dates" -> ConventionText.couponDates(text).isPresent();
            case "calendar" -> calendars.stream().anyMatch(text::equalsIgnoreCase);
            default -> true;
        };
    }

    @Override
    protected String expected(Field field) {
        return switch (field.name()) {
            case "ex_coupon" -> ConventionText.EX_COUPON_FORM;
            case "coupon_dates" -> ConventionText.COUPON_DATES_FORM;
            case "calendar" -> "a known calendar";
            default -> super.expected(field);
        };
    }
}
