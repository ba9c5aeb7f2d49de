package dev.indexwright.table;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.DateOrder;
import dev.indexwright.text.DateText;
import dev.indexwright.text.Names;
import dev.indexwright.yaml.Scalar;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the date in a file's name, and makes sure that it never silently stands against a column of dates. */
final class NameDates {

    private static final String SEPARATED = "\\d{1,4}[-_.]\\d\\d?[-_.]\\d{2,4}";
    private static final Pattern USUAL = Pattern.compile("(?<!\\d)(?:(?:19|20)\\d{6}|" + SEPARATED + ")(?!\\d)");

    /** The plainest first, so that a time of day in the name is not taken for a date. */
    private static final List<Pattern> SHAPES = Stream.of(
                    "\\d{8}|" + SEPARATED,
                    "\\d{1,4}[-_. ]?\\p{L}{3,9}[-_. ]?\\d{1,4}|(?<!\\p{L})\\p{L}{3,9}[-_. ]?\\d\\d?[-_., ]{1,2}\\d{4}",
                    "\\d{8}(?=\\d{4}(?:\\d\\d)?(?!\\d))\\d+",
                    "\\d{6}")
            .map(shape -> Pattern.compile("(?<!\\d)(?:" + shape + ")(?!\\d)"))
            .toList();

    private static final Pattern IN_A_NOTE = Pattern.compile(
            "\\b(?:\\d{1,4}[-/. ](?:\\d\\d?|\\p{L}{3,9})[-/. ]\\d{2,4}|\\p{L}{3,9} \\d\\d?,? \\d{4})(?!\\d)");

    /** The dates of a security's own terms, or of a trade's settlement, which are not the day of its price. */
    private static final Pattern OTHER_EVENT = Pattern.compile(
            ".*(?:matur|issu|call|put|coupon|cpn|accru|dated$|expir|rede|settle|exdiv|exdate|dividend|next|first|prev|prior|reset|pay|workout|worst|auction|announce|inception|listing|record|rating|added|sink|refund|notice|deliver).*");

    /** A download is seldom later than this, and a holiday never longer. */
    private static final int NEAR_DAYS = 10;

    private final OpenPart part;
    private final Header header;
    private final Problems problems;

    private NameDates(OpenPart part, Problems problems) {
        this.part = part;
        this.header = part.header();
        this.problems = problems;
    }

    /** The one date in the name, as it is written there if its order is still open. */
    static Optional<String> find(Path file, Optional<DateOrder> order) {
        List<String> days = USUAL.matcher(TableFiles.name(file))
                .results()
                .map(day -> day.group().replace('_', '-'))
                .toList();
        return days.size() == 1
                ? Optional.of(days.get(0))
                : order.flatMap(known -> find(file, known)).map(LocalDate::toString);
    }

    static Optional<LocalDate> find(Path file, DateOrder order) {
        return SHAPES.stream()
                .map(shape -> shape.matcher(TableFiles.name(file))
                        .results()
                        .map(found -> found.group().replace('_', '-').replaceFirst("^(\\d{8})\\d+$", "$1"))
                        .flatMap(text -> DateText.parseInDateColumn(text, order).stream())
                        .filter(date ->
                                date.orders().contains(order) || (date.hasShortYear() && order == DateOrder.YEAR_FIRST))
                        .flatMap(date -> date.in(order, DateText.USUAL_FIRST_YEAR).stream())
                        .distinct()
                        .toList())
                .filter(days -> !days.isEmpty())
                .findFirst()
                .filter(days -> days.size() == 1)
                .map(days -> days.get(0));
    }

    /** Throws where the name and a column each claim to give the day, and {@code data.yaml} has not said which does. */
    static void check(OpenPart part, Problems problems) {
        Header header = part.header();
        header.source()
                .format()
                .dateInName()
                .flatMap(order -> find(header.file(), order))
                .ifPresent(day -> new NameDates(part, problems).warnOfOverruled(day.toString()));
        if (header.layout().form() == Layout.Form.BY_ID
                && header.has("date")
                && header.mapped("date").isEmpty()
                && !header.isSupplied("date")
                && header.source().format().dateInName().isEmpty()) {
            new NameDates(part, problems).check(header.bindings().get(header.column("date")));
        }
    }

    private void check(Binding date) {
        Optional<String> stated = Optional.ofNullable(
                        header.source().columns().defaults().get("date"))
                .map(Scalar::text);
        Optional<String> claim =
                stated.or(() -> find(header.file(), header.source().format().dateOrder("date")));
        if (date.positions().isEmpty()
                && stated.isEmpty()
                && claim.equals(date.otherwise().map(Binding.Default::text))) {
            claim.ifPresent(day -> header.columnsBesides(header.layout().names())
                    .forEach(column -> checkRival(header.bindings().get(column), day)));
            claim.ifPresent(this::checkNotes);
        } else if (Names.fold(date.title()).equals("effectivedate") && hasEachIdOnce()) {
            checkEffective(date, claim, stated.isPresent() ? "data.yaml's default" : "the file's name");
        }
    }

    private void warnOfOverruled(String day) {
        header.columnsBesides(header.layout().names()).stream()
                .map(header.bindings()::get)
                .filter(column -> header.isCalled("date", column.title()))
                .forEach(column -> texts(column).stream()
                        .filter(text -> distance(text, day) > 0)
                        .findFirst()
                        .ifPresent(text -> problems.warning(
                                header.location(),
                                "the file's name says " + day + ", but its column '" + column.title() + "' says " + text
                                        + "; the name is used, as date_from_name asks",
                                "")));
    }

    /** A title such as "Holdings as of Mar 28, 2024". */
    private void checkNotes(String day) {
        List<String> stated = part.notes().stream()
                .flatMap(row -> row.filled().stream())
                .flatMap(text -> IN_A_NOTE.matcher(text).results().map(MatchResult::group))
                .filter(text -> !readings(text).isEmpty())
                .toList();
        if (!stated.isEmpty() && stated.stream().allMatch(text -> distance(text, day) > 0)) {
            problems.warning(
                    Location.of(header.location().file()),
                    "the file's name says " + day + ", but the file itself says " + stated.get(0)
                            + "; the name is used",
                    header.advice("if that is wrong, rename the file, or give the date", "defaults: {date: ...}"));
        }
    }

    private void checkRival(Binding column, String day) {
        List<String> texts = texts(column);
        boolean ignored = header.source().columns().ignored().stream()
                .anyMatch(name -> Names.fold(name.text()).equals(Names.fold(column.title())));
        if (ignored
                || texts.isEmpty()
                || OTHER_EVENT.matcher(Names.fold(column.title())).matches()
                || !texts.stream()
                        .allMatch(text -> !text.matches("\\d{5}[.,]\\d+")
                                && !readings(text).isEmpty()
                                && (text.length() > 5 || distance(text, day) <= NEAR_DAYS))
                || texts.stream().allMatch(text -> distance(text, day) == 0)) {
            return;
        }
        String differing = texts.stream()
                .filter(text -> distance(text, day) > 0)
                .findFirst()
                .orElseThrow();
        String message = "the file's name says " + day + ", but its column '" + column.title() + "' says " + differing;
        if (texts.size() == 1 && (part.sample().size() > 1 || distance(differing, day) <= NEAR_DAYS)) {
            throw new InputException(header.location(), message, advice(column));
        }
        problems.warning(Location.of(header.location().file()), message + "; the name is used", advice(column));
    }

    /** In a list of holdings, the effective date is when each security began to accrue. */
    private void checkEffective(Binding column, Optional<String> claim, String claimant) {
        List<String> texts = texts(column);
        boolean mayBeHistory = texts.size() == 1 && part.sample().size() >= OpenPart.HEAD_ROWS / 2;
        Optional<String> far = claim.flatMap(day -> texts.stream()
                .filter(text -> !mayBeHistory && distance(text, day) > NEAR_DAYS)
                .findFirst());
        if (far.isPresent()) {
            throw new InputException(
                    header.location(),
                    claimant + " says " + claim.orElseThrow() + ", but the column '" + column.title() + "' says "
                            + far.get(),
                    advice(column));
        }
        if (claim.isEmpty() && texts.size() > 1) {
            problems.warning(
                    header.location(),
                    "'" + column.title()
                            + "' is read as the day of each figure, though each security has only one, and they differ",
                    advice(column));
        }
    }

    private String advice(Binding column) {
        String title = Source.quoted(column.title());
        return header.advice("if the column gives the day, say so", "columns: {date: " + title + "}") + "; if not, "
                + header.source().line("ignore: [" + title + "]");
    }

    private boolean hasEachIdOnce() {
        return header.has("id")
                && !header.isWide()
                && part.sample().stream()
                                .map(header.bindings().get(header.column("id"))::text)
                                .distinct()
                                .count()
                        == part.sample().size();
    }

    private List<String> texts(Binding column) {
        return part.sample().stream()
                .map(column::written)
                .filter(text -> !ColumnType.DATE.meansEmpty(text))
                .distinct()
                .toList();
    }

    private List<LocalDate> readings(String text) {
        return DateText.parseInDateColumn(
                        text, header.source().format().dateOrder("date").orElse(null))
                .stream()
                .flatMap(date ->
                        date.readings().stream().flatMap(order -> date.in(order, DateText.USUAL_FIRST_YEAR).stream()))
                .toList();
    }

    /** In days, between their nearest readings. */
    private long distance(String one, String other) {
        List<LocalDate> others = readings(other);
        return readings(one).stream()
                .flatMap(day -> others.stream().map(second -> Math.abs(ChronoUnit.DAYS.between(day, second))))
                .min(Long::compare)
                .orElse(0L);
    }
}
