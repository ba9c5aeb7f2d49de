package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Field;
import dev.indexwright.field.Rating;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.table.Header;
import dev.indexwright.table.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads one filled cell of the bonds table as its column's type. */
public final class BondCells {

    private static final Set<Field> NEVER_NEGATIVE =
            Set.of(BondFields.PAR, BondFields.DEAL_SIZE, BondFields.CALL_PRICE);

    /** The dates that may be long past. Every other lies after the bond's issue. */
    private static final Set<Field> PAST = Set.of(BondFields.AS_OF, BondFields.ISSUE_DATE, BondFields.DATED_DATE);

    /** For a two-digit year of a bond without an issue date. */
    private static final int FIRST_YEAR_OF_MATURITIES = 1980;

    private static final Set<String> PERPETUAL = Set.of("perp", "perpetual");

    private final List<String> calendars;
    private final Map<String, Map<String, Optional<String>>> spellings = new HashMap<>();

    private final Map<String, Double> qualities = new HashMap<>();

    BondCells(List<String> calendars) {
        this.calendars = calendars;
    }

    /** Of a column that is not text. */
    double value(Field field, Header header, Row row, int column) {
        return switch (field.type()) {
            case NUMBER -> NEVER_NEGATIVE.contains(field) ? row.nonNegative(column) : row.number(column);
            case DATE -> date(field, header, row, column);
            case FLAG -> row.flag(column) ? 1 : 0;
            case RATING -> rating(row, column);
            case TEXT -> throw new IllegalArgumentException(field.name() + " is text");
        };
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

    private double rating(Row row, int column) {
        return qualities.computeIfAbsent(row.text(column), text -> quality(text, row, column));
    }

    private static double quality(String text, Row row, int column) {
        Optional<Rating> rating = Rating.parse(text);
        if (rating.isEmpty() && !Rating.meansNone(text)) {
            throw row.unknownValue(column, "is not a rating", "write a grade such as BBB- or Baa3, or NR for none");
        }
        return rating.isPresent() ? rating.get().quality() : Double.NaN;
    }

    String text(Field field, Row row, int column) {
        String text = row.text(column);
        boolean free = field.equals(BondFields.ID)
                || field.equals(BondFields.REPLACES)
                || field.equals(BondFields.NAME)
                || field.equals(BondFields.ISSUER);
        return free
                ? text
                : spellings
                        .computeIfAbsent(field.name(), name -> new HashMap<>())
                        .computeIfAbsent(text, word -> field.spelling(text).filter(spelt -> hasItsForm(field, spelt)))
                        .orElseThrow(() -> row.unknownValue(
                                column,
                                "is not " + expected(field),
                                Suggestions.hint(
                                        text, field.equals(BondFields.CALENDAR) ? calendars : field.values())));
    }

    private boolean hasItsForm(Field field, String text) {
        return switch (field.name()) {
            case "ex_coupon" -> ConventionText.exPeriod(text).isPresent();
            case "coupon_dates" -> ConventionText.couponDates(text).isPresent();
            case "calendar" -> calendars.stream().anyMatch(text::equalsIgnoreCase);
            default -> true;
        };
    }

    private static String expected(Field field) {
        return switch (field.name()) {
            case "currency" -> "a three-letter code such as USD";
            case "country" -> "a country's name, or a code such as ZA";
            case "ex_coupon" -> ConventionText.EX_COUPON_FORM;
            case "coupon_dates" -> ConventionText.COUPON_DATES_FORM;
            case "calendar" -> "a known calendar";
            default -> "an accepted value";
        };
    }
}
