package dev.indexwright.methodology.read;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.problem.Suggestions;
import dev.indexwright.source.Shipped;
import dev.indexwright.source.SourceText;
import dev.indexwright.text.Dates;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.time.Holiday;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import dev.indexwright.yaml.YamlNode;
import dev.indexwright.yaml.YamlParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds calendars by name: a methodology's own, those in files, and the shipped ones. */
public final class CalendarReader {

    private static final int EARLIEST_YEAR = 1900;
    private static final int LATEST_YEAR = 2199;
    private static final List<String> DAY_NAMES =
            Arrays.stream(DayOfWeek.values()).map(Dates::name).toList();

    private final Problems problems;
    private final Consumer<SourceText> filesRead;
    private final Map<String, YamlNode> declared = new LinkedHashMap<>();
    private final Map<String, BusinessCalendar> built = new HashMap<>();
    private final Set<String> inProgress = new LinkedHashSet<>();

    public CalendarReader(Problems problems, Consumer<SourceText> filesRead) {
        this.problems = problems;
        this.filesRead = filesRead;
    }

    /** A shipped calendar or a calendar file; or several joined by {@code +}, which is closed when any of them is. */
    public static BusinessCalendar named(String names) {
        Problems problems = new Problems();
        CalendarReader reader = new CalendarReader(problems, file -> {});
        List<String> parts = Files.isRegularFile(Path.of(names)) ? List.of(names) : List.of(names.split("\\+", -1));
        Optional<BusinessCalendar> calendar =
                problems.attempt(() -> combine(parts.stream().map(name -> {
                    Optional<SourceText> file = Optional.of(Path.of(name))
                            .filter(Files::isRegularFile)
                            .map(SourceText::read);
                    return reader.find(name, file, Location.NOWHERE);
                })));
        problems.throwIfErrors();
        return calendar.orElseThrow();
    }

    /** A methodology's calendar, for a kind that needs no other. Empty only if a problem was recorded. */
    public static Optional<BusinessCalendar> of(
            Dated<Section> editions, Problems problems, Consumer<SourceText> filesRead) {
        CalendarReader calendars = new CalendarReader(problems, filesRead);
        calendars.declare(editions.latest());
        return calendars.throughTime(editions);
    }

    /** Reads a methodology's own {@code calendars}. */
    public Map<String, BusinessCalendar> declare(Section methodology) {
        List<Scalar> names = new ArrayList<>();
        methodology.eachEntry("calendars", entry -> {
            if (Shipped.CALENDARS.find(Identifiers.id(entry.key())).isPresent()) {
                problems.warning(entry.key().location(), "this calendar hides the shipped one of the same name", "");
            }
            declared.put(entry.name(), entry.value());
            names.add(entry.key());
        });
        Map<String, BusinessCalendar> own = new LinkedHashMap<>();
        names.forEach(
                name -> problems.attempt(() -> resolve(name)).ifPresent(calendar -> own.put(name.text(), calendar)));
        return own;
    }

    public List<String> names() {
        return Stream.concat(declared.keySet().stream(), Shipped.CALENDARS.names().stream())
                .toList();
    }

    /** The one calendar that follows a methodology's {@code calendar} setting through all its versions. */
    public Optional<BusinessCalendar> throughTime(Dated<Section> editions) {
        BusinessCalendar whole = null;
        List<String> previous = List.of();
        for (Dated.Version<Section> edition : editions.versions()) {
            Optional<List<Scalar>> names = edition.value().required("calendar", YamlNode::asScalars);
            Optional<BusinessCalendar> calendar =
                    names.flatMap(list -> edition.value().optional("calendar", this::combination));
            List<String> current =
                    names.orElse(List.of()).stream().map(Scalar::text).toList();
            if (calendar.isPresent() && !current.equals(previous)) {
                whole = whole == null
                        ? calendar.get()
                        : whole.followedAfter(edition.validity().after(), calendar.get());
            }
            previous = current;
        }
        return Optional.ofNullable(whole);
    }

    private BusinessCalendar combination(YamlNode names) {
        if (names.asScalars().isEmpty()) {
            throw names.error("name at least one calendar");
        }
        return combine(names.asScalars().stream().map(this::resolve));
    }

    private static BusinessCalendar combine(Stream<BusinessCalendar> calendars) {
        return calendars
                .reduce((one, other) -> one.combinedWith(other).named(one.name() + "+" + other.name()))
                .orElseThrow();
    }

    private BusinessCalendar resolve(Scalar name) {
        Optional<SourceText> file =
                name.text().endsWith(".yaml") || name.text().endsWith(".yml") ? name.file() : Optional.empty();
        return find(name.text(), file, name.location());
    }

    private BusinessCalendar find(String name, Optional<SourceText> file, Location usedAt) {
        BusinessCalendar known = built.get(name);
        if (known != null) {
            return known;
        }
        if (!inProgress.add(name)) {
            throw new InputException(
                    usedAt,
                    "these calendars include each other in a circle: " + String.join(", ", inProgress) + ", " + name);
        }
        try {
            YamlNode node = Optional.ofNullable(declared.get(name))
                    .or(() -> file.or(() -> Shipped.CALENDARS.find(name)).map(this::parse))
                    .orElseThrow(() -> new InputException(
                            usedAt, "unknown calendar '" + name + "'", Suggestions.hint(name, names())));
            BusinessCalendar calendar = build(name, Shape.CALENDAR.read(node, problems));
            built.put(name, calendar);
            return calendar;
        } finally {
            inProgress.remove(name);
        }
    }

    private YamlNode parse(SourceText file) {
        filesRead.accept(file);
        return YamlParser.parse(file, problems);
    }

    private BusinessCalendar build(String name, Section section) {
        Optional<BusinessCalendar> included = section.optional("includes", this::combination);
        Optional<Section> years = section.has("includes") && !section.has("years")
                ? Optional.empty()
                : section.required("years", node -> Shape.YEARS.read(node, problems));
        int first = years.flatMap(range -> range.requiredValue("from", CalendarReader::year))
                .orElse(EARLIEST_YEAR);
        int last = years.flatMap(range -> range.requiredValue("to", CalendarReader::year))
                .orElse(LATEST_YEAR);
        if (last < first) {
            section.errorAt("years", "the years end before they begin");
        }
        Set<DayOfWeek> weekend = section.optional("weekend", CalendarReader::weekend)
                .orElse(included.map(BusinessCalendar::weekend)
                        .orElse(EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY)));
        List<Holiday> holidays =
                section.list("holidays", node -> HolidayReader.read(Shape.HOLIDAY.read(node, problems)));
        Map<LocalDate, String> closed = new HashMap<>();
        section.eachEntry(
                "closures",
                closure -> closed.put(
                        closure.key().date(), closure.value().asScalar().text()));
        BusinessCalendar own = new BusinessCalendar(
                        name, first, last, weekend, Holiday.expand(holidays, first, last, weekend))
                .closedOn(closed);
        return included.map(own::combinedWith).orElse(own);
    }

    static int year(Scalar value) {
        return value.wholeNumber(EARLIEST_YEAR, LATEST_YEAR);
    }

    private static Set<DayOfWeek> weekend(YamlNode days) {
        return days.asScalars().stream()
                .map(day -> DayOfWeek.of(DAY_NAMES.indexOf(day.oneOf(DAY_NAMES)) + 1))
                .collect(Collectors.toSet());
    }
}
