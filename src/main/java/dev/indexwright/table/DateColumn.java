package dev.indexwright.table;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.text.DateOrder;
import dev.indexwright.text.DateText;
import dev.indexwright.text.Dates;
import dev.indexwright.time.Moment;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one column's dates. The order of day and month is settled once, by a cell that shows it, and never guessed. */
final class DateColumn {

    private static final Survey<DateOrder> SURVEY = new Survey<>(text -> DateText.parse(text)
            .filter(date -> date.orders().size() > 1)
            .map(DateText::readings)
            .orElse(Set.of()));
    private static final int MOST_REMEMBERED = 50_000;

    private final OpenPart part;
    private final int column;
    private final Binding binding;
    private final Siblings<DateOrder> siblings;
    private final Problems problems;
    private final Optional<DateOrder> declared;
    private final Map<String, Moment> remembered = new HashMap<>();
    private Optional<Evidence<DateOrder>> evidence = Optional.empty();
    private @Nullable InputException doubt;
    private boolean hasIsoDates;
    private boolean hasShortYears;
    private boolean hasOpenDates;

    DateColumn(OpenPart part, int column, Siblings<DateOrder> siblings, Problems problems) {
        this.part = part;
        this.column = column;
        this.binding = part.header().bindings().get(column);
        this.siblings = siblings;
        this.problems = problems;
        this.declared = part.header().source().format().dateOrder(binding.name());
    }

    Moment read(Row row, int firstYear) {
        String cell = row.requiredText(column);
        if (firstYear != DateText.USUAL_FIRST_YEAR) {
            return read(cell, firstYear, row);
        }
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        Moment moment = remembered.get(cell);
        if (moment == null) {
            moment = read(cell, firstYear, row);
            remembered.put(cell, moment);
        }
        return moment;
    }

    private Moment read(String cell, int firstYear, Row row) {
        Optional<LocalDate> iso = Dates.iso(cell);
        if (iso.isPresent()) {
            hasIsoDates |= !row.takesDefault(column);
            return new Moment(iso.get(), null);
        }
        DateText text = DateText.parseInDateColumn(cell, declared.orElse(null))
                .orElseThrow(() -> row.error(column, "is not a date such as 2024-03-28", ""));
        if (part.sheet().serialOffset() > 0 && cell.matches("\\d{5}(?:\\.\\d+)?") && !row.takesDefault(column)) {
            problems.warning(
                    part.header().location(),
                    binding.title() + " has bare numbers for dates, which are counted from 1904, as the workbook says",
                    "if they were pasted from another workbook, they are four years late; format the column as dates to see");
            return read(
                    DateText.ofSerial(Double.parseDouble(cell) + part.sheet().serialOffset()), firstYear, row);
        }
        DateOrder order = order(text, row);
        LocalDate date = text.in(order, firstYear).orElseThrow(() -> noSuchDay(text, row));
        hasShortYears |= text.hasShortYear();
        hasOpenDates |= text.orders().size() > 1;
        hasIsoDates |= order == DateOrder.YEAR_FIRST && !text.hasShortYear() && !row.takesDefault(column);
        return moment(date, text);
    }

    /** Reads, on any thread, the dates that are like those so far. It gives nothing for a date that might need a word said. */
    Function<String, Optional<LocalDate>> settled() {
        if (evidence.isEmpty() && declared.isEmpty() && hasOpenDates) {
            evidence = SURVEY.ofColumn(part, binding, Set.of(DateOrder.values()));
        }
        Optional<DateOrder> known = declared.or(() -> evidence.map(Evidence::convention));
        boolean mayBeIso = hasIsoDates;
        boolean zoned = part.header().source().format().timeZone().isPresent();
        return cell -> DateText.parseInDateColumn(cell, declared.orElse(null))
                .filter(text -> text.offset() == null
                        || (!zoned
                                && (!ZoneOffset.UTC.equals(text.offset()) || LocalTime.MIDNIGHT.equals(text.time()))))
                .flatMap(text -> (text.orders().size() > 1 || (text.hasShortYear() && declared.isPresent())
                                ? known.filter(text.orders()::contains)
                                : text.orders().stream()
                                        .findFirst()
                                        .filter(only -> only != DateOrder.YEAR_FIRST || mayBeIso))
                        .flatMap(order -> text.in(order, DateText.USUAL_FIRST_YEAR)));
    }

    private DateOrder order(DateText text, Row row) {
        if (declared.isPresent()
                && (text.orders().contains(declared.get())
                        || (text.hasShortYear() && declared.get() == DateOrder.YEAR_FIRST))) {
            return declared.get();
        }
        Set<DateOrder> readings = text.readings();
        if (text.orders().size() == 1 || readings.isEmpty()) {
            return text.orders().iterator().next();
        }
        if (evidence.isEmpty() && readings.size() == 1) {
            evidence = Optional.of(
                    new Evidence<>(readings.iterator().next(), row.location(), binding.title(), row.text(column)));
        }
        if (evidence.isEmpty() && dates(text).size() == 1) {
            return readings.iterator().next();
        }
        if (evidence.isEmpty()) {
            evidence = Optional.of(settle(text, row));
        }
        return evidence.get().convention();
    }

    private static List<LocalDate> dates(DateText text) {
        return text.readings().stream()
                .flatMap(order -> text.in(order, DateText.USUAL_FIRST_YEAR).stream())
                .distinct()
                .toList();
    }

    private Evidence<DateOrder> settle(DateText text, Row row) {
        if (doubt != null) {
            throw doubt;
        }
        Set<DateOrder> open = text.readings();
        Optional<Evidence<DateOrder>> found =
                SURVEY.ofColumn(part, binding, open).or(() -> borrowed(open));
        if (found.isEmpty()) {
            doubt = row.error(
                    column,
                    "could be " + dates(text).stream().map(LocalDate::toString).collect(Collectors.joining(" or "))
                            + ", and the file's other dates do not settle which",
                    "say which in data.yaml: "
                            + open.stream()
                                    .map(order -> part.header().source().line("date_format: " + order.pattern()))
                                    .collect(Collectors.joining(" or ")));
            throw doubt;
        }
        return found.get();
    }

    private Optional<Evidence<DateOrder>> borrowed(Set<DateOrder> open) {
        Optional<Evidence<DateOrder>> found = SURVEY.ofOtherColumns(part, ColumnType::isDate, open)
                .or(() -> siblings.ask(SURVEY, part.header(), column, open))
                .or(() -> SURVEY.ofUnusedColumns(part, open));
        found.ifPresent(other -> problems.warning(
                other.location(),
                "dates in " + binding.title() + " that could be read either way are read " + other.convention()
                        + ", like '" + other.text() + "' in " + other.title() + " here",
                part.header()
                        .advice(
                                "to be sure, say so",
                                "date_format: " + other.convention().pattern())));
        return found;
    }

    private InputException noSuchDay(DateText text, Row row) {
        if (text.readings().isEmpty()) {
            return row.unknownValue(column, "is not a day of the calendar", "");
        }
        return row.error(
                column,
                "is not written "
                        + declared.map(order -> order + ", as data.yaml says")
                                .orElseGet(() -> evidence.orElseThrow().convention() + ", as "
                                        + evidence.orElseThrow().shown()),
                "write all the dates of a column in one way");
    }

    /** A time is kept as its clock showed it, unless {@code data.yaml} names another clock. Midnight stands for no time. */
    private Moment moment(LocalDate date, DateText text) {
        LocalDateTime written = date.atTime(Objects.requireNonNullElse(text.time(), LocalTime.MIDNIGHT));
        Optional<ZoneId> zone = part.header().source().format().timeZone();
        ZoneOffset offset = text.offset();
        LocalDateTime local = zone.isPresent() && offset != null
                ? written.atOffset(offset).atZoneSameInstant(zone.get()).toLocalDateTime()
                : written;
        boolean midnight = local.toLocalTime().equals(LocalTime.MIDNIGHT);
        if (zone.isEmpty() && ZoneOffset.UTC.equals(offset) && !midnight) {
            problems.warning(
                    part.header().location(),
                    binding.title() + " has times in UTC, which may fall on another day than the market's",
                    part.header().advice("name the market's time zone", "time_zone: America/New_York"));
        }
        return new Moment(local.toLocalDate(), midnight ? null : local.toLocalTime());
    }

    /** A spreadsheet of the other convention turns the dates that it can read, wrongly, and leaves the rest as text. */
    void warnIfMixed() {
        if (hasIsoDates && evidence.isPresent()) {
            problems.warning(
                    evidence.get().location(),
                    binding.title() + " mixes true dates with text such as '"
                            + evidence.get().text() + "'",
                    "a spreadsheet may have swapped the day and month of the others; check them against the original");
        }
    }

    /** How the dates were read, if there is anything to say. */
    List<String> notes() {
        return Stream.of(
                        declared.map(order -> order + ", as data.yaml says"),
                        evidence.map(cell -> cell.convention() + ", as '" + cell.text() + "' on line "
                                + cell.location().line() + " shows"),
                        Optional.of("two-digit years").filter(note -> hasShortYears))
                .flatMap(Optional::stream)
                .toList();
    }
}
