package dev.indexwright.data;

import dev.indexwright.data.table.Row;
import dev.indexwright.field.BondFields;
import dev.indexwright.field.ConventionText;
import dev.indexwright.field.Field;
import dev.indexwright.field.Rating;
import dev.indexwright.problem.Suggestions;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Reads one filled cell of the bonds table as its column's type. */
final class BondCells {

    private static final Set<Field> NEVER_NEGATIVE =
            Set.of(BondFields.PAR, BondFields.DEAL_SIZE, BondFields.CALL_PRICE);

    private final List<String> calendars;

    BondCells(List<String> calendars) {

        this.calendars = calendars;
    }

    /** Of a column that is not text. */
    static double value(Field field, Row row, int column) {
        return switch (field.type()) {
            case NUMBER -> NEVER_NEGATIVE.contains(field) ? row.nonNegative(column) : row.number(column);
            case DATE -> (double) row.date(column).toEpochDay();
            case FLAG -> row.flag(column) ? 1 : 0;
            case RATING -> rating(row, column);
            case TEXT -> throw new IllegalArgumentException(field.name() + " is text");
        };
    }

    private static double rating(Row row, int column) {
        String text = row.text(column);
        Optional<Rating> rating = Rating.parse(text);
        if (rating.isEmpty() && !Rating.meansNone(text)) {
            throw row.error(column, "is not a rating", "write a grade such as BBB- or Baa3, or NR for none");
        }
        return rating.isPresent() ? rating.get().quality() : Double.NaN;
    }

    String text(Field field, Row row, int column) {
        String text = row.text(column);
        String expected = expectedInstead(field, text);
        if (!expected.isEmpty()) {
            throw row.error(
                    column,
                    "is not " + expected,
                    field.equals(BondFields.CALENDAR) ? Suggestions.hint(text, calendars) : "");
        }
        if (field.equals(BondFields.CURRENCY) || field.equals(BondFields.COUNTRY)) {
            return text.toUpperCase(Locale.ROOT);
        }
        return field.spelling(text)
                .orElseThrow(
                        () -> row.error(column, "is not an accepted value", Suggestions.hint(text, field.values())));
    }

    /** Empty if the text has the form that its column needs. */
    private String expectedInstead(Field field, String text) {
        return switch (field.name()) {
            case "currency" -> isLetters(text, 3) ? "" : "a three-letter code such as USD";
            case "country" -> isLetters(text, 2) ? "" : "a two-letter code such as ZA";
            case "ex_coupon" -> ConventionText.exPeriod(text).isPresent() ? "" : ConventionText.EX_COUPON_FORM;
            case "coupon_dates" -> ConventionText.couponDates(text).isPresent() ? "" : ConventionText.COUPON_DATES_FORM;
            case "calendar" -> calendars.stream().anyMatch(text::equalsIgnoreCase) ? "" : "a known calendar";
            default -> "";
        };
    }

    private static boolean isLetters(String text, int count) {
        return text.length() == count && text.chars().allMatch(Character::isLetter);
    }
}
