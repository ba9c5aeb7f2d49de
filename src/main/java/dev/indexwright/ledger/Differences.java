package dev.indexwright.ledger;

import dev.indexwright.kind.DayFile;
import dev.indexwright.kind.Kinds;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.LevelChange;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts into words what differs between two states of a ledger, on the days up to one. */
final class Differences {

    private static final int ROWS_QUOTED = 3;
    private static final int PARTS_NAMED = 20;

    private final Contents before;
    private final Contents after;
    private final Documents documents;
    private final String lastDay;

    Differences(Contents before, Contents after, Documents documents, LocalDate lastDay) {
        this.before = before;
        this.after = after;
        this.documents = documents;
        this.lastDay = lastDay.toString();
    }

    /** Of a row of levels. */
    static String series(List<String> row) {
        return row.get(1) + "," + row.get(3) + "," + row.get(4);
    }

    static double level(List<String> row) {
        return Numbers.decimal(row.get(5));
    }

    /** The methodology files, rules and past input rows that differ. */
    List<String> causes() {
        List<Contents.Entry> changed = before.changesTo(after).stream()
                .filter(entry -> entry.kind().equals(Contents.SOURCE)
                        || (entry.kind().startsWith(Contents.INPUT) && (isPast(entry) || movesRebalancing(entry))))
                .toList();
        List<String> causes =
                changed.stream().limit(PARTS_NAMED).map(this::cause).collect(Collectors.toCollection(ArrayList::new));
        if (changed.size() > PARTS_NAMED) {
            causes.add("and " + Numbers.count(changed.size() - PARTS_NAMED, "more day or file", "more days or files"));
        }
        return causes;
    }

    private boolean isPast(Contents.Entry entry) {
        return entry.part().compareTo(lastDay) <= 0;
    }

    /** Moving a rebalancing, or closing its day, can reach back before the row's own date. */
    private boolean movesRebalancing(Contents.Entry entry) {
        return entry.kind().equals(Contents.INPUT + "committee")
                && Stream.of(before.of(entry.kind()).getOrDefault(entry.part(), ""), entry.hash())
                        .filter(hash -> !hash.isEmpty())
                        .flatMap(hash -> Csv.column(documents.get(hash), "action"))
                        .anyMatch(List.of(
                                CommitteeDecision.Action.MOVE_REBALANCING.keyword(),
                                CommitteeDecision.Action.CLOSE_MARKET.keyword())::contains);
    }

    private String cause(Contents.Entry entry) {
        List<String> was = lines(before.of(entry.kind()).getOrDefault(entry.part(), ""));
        List<String> now = lines(entry.hash());
        String subject = entry.kind().equals(Contents.SOURCE)
                ? StoredSources.name(entry.part())
                : entry.kind().substring(Contents.INPUT.length())
                        + (entry.part().isEmpty() ? "" : " of " + entry.part());
        // A day's document has a header, unless it is gone altogether.
        int withdrawn = entry.kind().equals(Contents.SOURCE) ? 0 : was.size() - Math.max(1, now.size());
        return subject
                + (withdrawn > 0 ? ", with " + Numbers.count(withdrawn, "row") + " withdrawn" : "")
                + quoted("was", was, now)
                + quoted("now", now, was);
    }

    private List<String> lines(String hash) {
        return hash.isEmpty() ? List.of() : documents.get(hash).lines().toList();
    }

    private static String quoted(String label, List<String> lines, List<String> others) {
        Set<String> shared = new HashSet<>(others);
        List<String> own = lines.stream().filter(line -> !shared.contains(line)).toList();
        return own.stream()
                        .limit(ROWS_QUOTED)
                        .map(line -> "\n  " + label + ": " + line.strip())
                        .collect(Collectors.joining())
                + (own.size() > ROWS_QUOTED ? "\n  and " + Numbers.count(own.size() - ROWS_QUOTED, "more line") : "");
    }

    /** Each earlier level that differs or is gone. A series that is only added changes none. */
    List<LevelChange> levels() {
        List<LevelChange> changes = new ArrayList<>();
        for (String kind : Contents.daily().toList()) {
            before.of(kind).headMap(lastDay, true).forEach((day, hash) -> {
                String later = after.of(kind).getOrDefault(day, "");
                if (!later.equals(hash)) {
                    Map<String, Double> now = later.isEmpty() ? Map.of() : values(kind, later);
                    values(kind, hash).forEach((series, level) -> {
                        if (!level.equals(now.get(series))) {
                            String[] names = series.split(",", -1);
                            changes.add(new LevelChange(
                                    LocalDate.parse(day),
                                    names[0],
                                    names[1],
                                    names[2],
                                    level,
                                    now.getOrDefault(series, Double.NaN)));
                        }
                    });
                }
            });
        }
        return changes;
    }

    /** By day, earlier or later, the indices that get a level which they did not have. */
    NavigableMap<LocalDate, Set<String>> additions() {
        NavigableMap<LocalDate, Set<String>> additions = new TreeMap<>();
        after.of(Contents.LEVELS).forEach((day, hash) -> {
            String earlier = before.of(Contents.LEVELS).getOrDefault(day, "");
            if (!earlier.equals(hash)) {
                Set<String> known = earlier.isEmpty()
                        ? Set.of()
                        : values(Contents.LEVELS, earlier).keySet();
                documents.rows(hash).stream()
                        .filter(row -> !known.contains(series(row)))
                        .forEach(row -> additions
                                .computeIfAbsent(LocalDate.parse(day), key -> new TreeSet<>())
                                .add(row.get(1)));
            }
        });
        return additions;
    }

    /** By series. A kind's own file has one figure for each thing that a row is about. */
    private Map<String, Double> values(String kind, String hash) {
        Optional<DayFile> own = Kinds.dayFiles().stream()
                .filter(file -> file.name().equals(kind))
                .findFirst();
        Map<String, Double> values = new LinkedHashMap<>();
        for (List<String> row : documents.rows(hash)) {
            if (own.isEmpty()) {
                values.put(series(row), level(row));
            } else if (!own.get().figure().isEmpty()
                    && !row.get(own.get().figureColumn()).isEmpty()) {
                values.put(
                        row.get(1) + ",," + own.get().figure(),
                        Numbers.decimal(row.get(own.get().figureColumn())));
            }
        }
        return values;
    }

    /** The earlier days on which a kind of document differs. */
    List<String> days(String kind) {
        return before.changesTo(after).stream()
                .filter(entry -> entry.kind().equals(kind) && isPast(entry))
                .map(Contents.Entry::part)
                .toList();
    }
}
