package dev.indexwright.construction.measure;

import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Name;
import dev.indexwright.formula.Recall;
import dev.indexwright.formula.columns.Gaps;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.text.Numbers;
import dev.indexwright.universe.SecurityTable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What formulas can know of earlier rebalancings. It never changes: each rebalancing gives a new one. */
public final class Memory {
    /** The owner is an index's position, or {@link Edition#FAMILY}. */
    private record Key(int owner, String formula, FieldType type) {
        static Key of(int owner, Recall recall) {
            return new Key(
                    owner,
                    recall.when() == Recall.When.ONCE
                            ? recall.text()
                            : recall.subject().text(),
                    recall.type());
        }
    }

    /** A memory as a ledger keeps it, with only the values that are not empty. */
    public record Stored(LocalDate start, List<StoredColumn> columns) {}

    /** Text is kept as text, because its codes differ from run to run. */
    public record StoredColumn(int owner, String formula, FieldType type, List<String> ids, List<String> values) {}

    private static final String STREAK = "";

    private final LocalDate start;

    /** A streak is kept under an empty formula: the rebalancings in a row that a security has been in, or, negated, out. */
    private final Map<Key, Values> columns;

    private Memory(LocalDate start, Map<Key, Values> columns) {
        this.start = start;
        this.columns = columns;
    }

    /** Before an index's first rebalancing, whose reference date is the start. */
    public static Memory none(LocalDate start) {
        return new Memory(start, Map.of());
    }

    public LocalDate start() {
        return start;
    }

    /** Whether any of these formulas counts rebalancings. If none does, streaks need not be kept. */
    public static boolean countsStreaks(Stream<Formula> parts) {
        return parts.anyMatch(Set.of(
                new Formula.Supplied(Name.REBALANCINGS_IN), new Formula.Supplied(Name.REBALANCINGS_OUT))::contains);
    }

    /** Positive for a member, negative for one that has left, and empty for one that never was in. */
    public Values streaks(int owner) {
        return columns.getOrDefault(new Key(owner, STREAK, FieldType.NUMBER), Values.common(Double.NaN));
    }

    public Values previous(int owner, Recall recall) {
        return columns.getOrDefault(Key.of(owner, recall), Values.common(Double.NaN));
    }

    public Memory withStreaks(int owner, Values streaks) {
        return with(new Key(owner, STREAK, FieldType.NUMBER), streaks);
    }

    /** With each streak one rebalancing longer, or started anew. */
    public Memory afterChoosing(int owner, BitSet members, int size) {
        Values before = streaks(owner);
        return withStreaks(owner, Values.of(size, security -> {
            double streak = before.at(security);
            return members.get(security) ? streak > 0 ? streak + 1 : 1 : streak > 0 ? -1 : streak - 1;
        }));
    }

    public Memory remembering(int owner, Recall recall, Values values) {
        return with(Key.of(owner, recall), values.with(Gaps.NONE));
    }

    private Memory with(Key key, Values values) {
        Map<Key, Values> more = new LinkedHashMap<>(columns);
        more.put(key, values);
        return new Memory(start, more);
    }

    public Stored stored(SecurityTable table) {
        return new Stored(
                start,
                columns.entrySet().stream()
                        .map(column -> {
                            Key key = column.getKey();
                            Values values = column.getValue();
                            int[] filled = IntStream.range(0, table.count())
                                    .filter(security -> !values.isEmpty(security))
                                    .toArray();
                            return new StoredColumn(
                                    key.owner(),
                                    key.formula(),
                                    key.type(),
                                    Arrays.stream(filled)
                                            .mapToObj(table::firstId)
                                            .toList(),
                                    Arrays.stream(filled)
                                            .mapToObj(security -> key.type() == FieldType.TEXT
                                                    ? table.vocabulary().text(values.at(security))
                                                    : Numbers.exact(values.at(security)))
                                            .toList());
                        })
                        .toList());
    }

    public static Memory restore(Stored stored, SecurityTable table) {
        Map<Key, Values> columns = new LinkedHashMap<>();
        for (StoredColumn column : stored.columns()) {
            double[] values = new double[table.count()];
            Arrays.fill(values, Double.NaN);
            for (int at = 0; at < column.ids().size(); at++) {
                int security = table.number(column.ids().get(at));
                String value = column.values().get(at);
                if (security >= 0) {
                    values[security] =
                            column.type() == FieldType.TEXT ? table.vocabulary().code(value) : Numbers.decimal(value);
                }
            }
            columns.put(new Key(column.owner(), column.formula(), column.type()), Values.of(values));
        }
        return new Memory(stored.start(), columns);
    }
}
