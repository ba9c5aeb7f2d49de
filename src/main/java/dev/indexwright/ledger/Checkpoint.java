package dev.indexwright.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import dev.indexwright.kind.Tables;
import dev.indexwright.output.Json;
import dev.indexwright.problem.InputException;
import dev.indexwright.table.TableFormat;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lets a run go on from the states that the last one handed over.
 *
 * @param lastDay the last that is published. The run gives it again, as a check on itself
 * @param inputs the ledger's, with old prices cut to each security's last where no family reads further back
 */
record Checkpoint(LocalDate lastDay, Map<String, Stored> states, Contents inputs) {
    /** One family's state as the ledger keeps it. See {@link Journal#handOver}. */
    record Stored(LocalDate readsFrom, JsonNode state) {}

    /** Empty if the last run handed nothing over. It adds the last prices that it works out to the contents. */
    static Optional<Checkpoint> of(BusinessCalendar calendar, Contents contents, Documents documents) {
        Map<String, Stored> states = new HashMap<>();
        contents.of(Contents.STATE)
                .forEach((index, hash) -> states.put(index, Json.read(documents.get(hash), Stored.class)));
        Optional<LocalDate> start = states.values().stream()
                .map(Stored::readsFrom)
                .min(Comparator.naturalOrder())
                .filter(day -> !day.equals(LocalDate.MIN) && !day.equals(LocalDate.MAX));
        Contents inputs = contents.copy();
        for (String table : start.isPresent() ? Tables.with(TableFormat.Trait.CARRIED) : List.<String>of()) {
            String first = start.orElseThrow().toString();
            if (!contents.of(Contents.INPUT + table).isEmpty()) {
                inputs.of(Contents.INPUT + table).headMap(first).clear();
                inputs.of(Contents.INPUT + table).put("", lastRows(table, first, calendar, contents, documents));
            }
        }
        return Recalculation.lastDay(contents)
                .filter(day -> !states.isEmpty())
                .map(day -> new Checkpoint(day, states, inputs));
    }

    /** Throws if the family handed nothing over, for then the run must start from the beginning. */
    <S extends Record> S state(String index, Class<S> type) {
        return Json.read(
                Optional.ofNullable(states.get(index))
                        .orElseThrow(() -> new InputException("index " + index + " has no state to go on from"))
                        .state(),
                type);
    }

    /** Each id's last row on a business day before the start, carried on from the last time that this was worked out. */
    private static String lastRows(
            String table, String start, BusinessCalendar calendar, Contents contents, Documents documents) {
        NavigableMap<String, String> known = contents.of(Contents.LAST + table);
        if (known.containsKey(start)) {
            return known.get(start);
        }
        String since = Objects.toString(known.floorKey(start), "");
        Map<String, String> byId = new HashMap<>();
        NavigableMap<String, String> levels = contents.of(Contents.LEVELS);
        Stream.concat(
                        Stream.ofNullable(known.get(since)),
                        contents.of(Contents.INPUT + table).subMap(since, start).entrySet().stream()
                                // The days with levels allow for any that the committee closed.
                                .filter(day -> levels.floorKey(day.getKey()) == null
                                        ? isOpen(calendar, LocalDate.parse(day.getKey()))
                                        : levels.containsKey(day.getKey()))
                                .map(Map.Entry::getValue))
                // A row is a date, an id and a number, so its id lies between its first comma and its last.
                .forEach(hash -> Csv.body(documents.get(hash))
                        .lines()
                        .forEach(row -> byId.put(row.substring(row.indexOf(','), row.lastIndexOf(',')), row)));
        String hash = documents.put(new TreeMap<>(byId)
                .values().stream().collect(Collectors.joining("\n", Tables.header(table) + "\n", "\n")));
        known.put(start, hash);
        return hash;
    }

    private static boolean isOpen(BusinessCalendar calendar, LocalDate day) {
        return calendar.covers(day) && calendar.isOpen(day);
    }
}
