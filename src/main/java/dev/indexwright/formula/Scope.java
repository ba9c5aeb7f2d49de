package dev.indexwright.formula;

import dev.indexwright.field.FieldType;
import dev.indexwright.field.Fields;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The names that a methodology's formulas may use.
 *
 * @param daily the columns of the prices table that need no window around them to be known as such
 * @param faulty the measures that could not be read, each with its faults
 * @param running the measures that read their own past, as only a strategy's can
 */
public record Scope(
        Fields fields,
        List<Name> supplied,
        List<LookupTable> tables,
        List<String> daily,
        List<Measure> measures,
        Set<String> rules,
        Map<String, List<Problem>> faulty,
        boolean isOfSeries,
        Set<String> running)
        implements Namespace {
    public static final String PRICED_BETWEEN = "priced_between";

    /** A word that came later, such as {@code if}, is a name wherever a methodology has made it one. */
    private static final List<String> RESERVED =
            List.of("and", "or", "not", "in", "is", "empty", "true", "false", PRICED_BETWEEN);

    /** A kind's own. */
    public Scope(Fields fields, List<Name> supplied) {
        this(
                fields,
                supplied,
                List.of(),
                List.of("volume", "bid", "ask"),
                List.of(),
                Set.of(),
                Map.of(),
                false,
                Set.of());
    }

    /** A strategy's. Of two names that are alike, the first stands. */
    public static Scope ofSeries(List<Name> supplied) {
        return new Scope(
                new Fields(List.of(), 0, Set.of()),
                supplied,
                List.of(),
                List.of(),
                List.of(),
                Set.of(),
                Map.of(),
                true,
                Set.of());
    }

    /** A reserved name hides the column of that name, whose value it has taken into account. A user's own hides any other. */
    @Override
    public Optional<Formula> find(String name) {
        if (faulty.containsKey(name)) {
            throw new InputException(faulty.get(name));
        }
        Optional<Name> builtIn =
                supplied.stream().filter(found -> found.keyword().equals(name)).findFirst();
        return builtIn.filter(found -> !found.yields())
                .<Formula>map(Formula.Supplied::new)
                .or(() -> measure(name)
                        .map(found -> running.contains(name) ? new Formula.Running(name, found.type()) : found))
                .or(() -> fields.find(name).map(Formula.Column::new))
                .or(() -> builtIn.map(Formula.Supplied::new))
                .or(() -> Optional.of(name).filter(daily::contains).map(Formula.Daily::new));
    }

    @Override
    public boolean yieldsInWindow(String name) {
        return measure(name).isEmpty()
                && fields.yields(name)
                && fields.find(name).orElseThrow().type() == FieldType.NUMBER;
    }

    public Optional<Measure> measure(String name) {
        return measures.stream().filter(measure -> measure.text().equals(name)).findFirst();
    }

    @Override
    public Optional<LookupTable> table(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).findFirst();
    }

    @Override
    public List<String> names() {
        return Stream.of(
                        fields.names().stream(),
                        measures.stream().map(Measure::text),
                        supplied.stream().map(Name::keyword),
                        tables.stream().map(LookupTable::name),
                        daily.stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** Whether a user's own field, table or measure cannot have this name. */
    public boolean isTaken(String name) {
        return isReserved(name)
                || table(name).isPresent()
                || (fields.find(name).isPresent() && !fields.yields(name))
                || supplied.stream().anyMatch(found -> found.keyword().equals(name) && !found.yields());
    }

    static boolean isReserved(String word) {
        return RESERVED.contains(word.toLowerCase(Locale.ROOT));
    }

    public Scope with(Fields other) {
        return new Scope(other, supplied, tables, daily, measures, rules, faulty, isOfSeries, running);
    }

    public Scope with(List<LookupTable> others) {
        return new Scope(fields, supplied, List.copyOf(others), daily, measures, rules, faulty, isOfSeries, running);
    }

    public Scope withDaily(List<String> more) {
        return new Scope(
                fields,
                supplied,
                tables,
                Stream.concat(daily.stream(), more.stream()).toList(),
                measures,
                rules,
                faulty,
                isOfSeries,
                running);
    }

    public Scope withRules(Set<String> ids) {
        return new Scope(fields, supplied, tables, daily, measures, Set.copyOf(ids), faulty, isOfSeries, running);
    }

    public Scope withMeasures(List<Measure> sound, Map<String, List<Problem>> others, Set<String> ofTheirPast) {
        return new Scope(
                fields,
                supplied,
                tables,
                daily,
                List.copyOf(sound),
                rules,
                Map.copyOf(others),
                isOfSeries,
                Set.copyOf(ofTheirPast));
    }
}
