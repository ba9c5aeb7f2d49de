package dev.indexwright.ledger;

import dev.indexwright.calc.capping.GroupWeights;
import dev.indexwright.kind.OpeningWeights;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A checksum of the weights with which each index opens a day. The weights themselves are too many to keep for every day, and it is
 * enough to know that they have changed.
 */
final class Openings {
    private static final String COLUMNS = "index,members,checksum";
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private record Sum(int members, double checksum) {}

    private final Map<LocalDate, Map<String, Sum>> byDay = new TreeMap<>();

    /** Each weight counts by a number from 1 to 2 that its id gives, so that rounding error stays as small in the sum. */
    void add(String index, LocalDate day, OpeningWeights opening) {
        int members = 0;
        double checksum = 0;
        for (int member = 0; member < opening.weights().length; member++) {
            if (opening.weights()[member] != 0) {
                members++;
                checksum += opening.weights()[member]
                        * (1.5 + opening.ids().apply(member).hashCode() * SCATTER / 0x1p64);
            }
        }
        byDay.computeIfAbsent(day, none -> new TreeMap<>()).put(index, new Sum(members, checksum));
    }

    void keep(Contents results, Documents documents) {
        byDay.forEach((day, sums) -> results.of(Contents.OPENING)
                .put(
                        day.toString(),
                        documents.put(Csv.text(
                                COLUMNS,
                                csv -> sums.forEach((index, sum) -> csv.text(index)
                                        .number(sum.members())
                                        .number(sum.checksum())
                                        .end())))));
    }

    /** The indices of the first document whose weights are not those of the second. */
    static List<String> changed(List<List<String>> published, List<List<String>> now) {
        return published.stream()
                .filter(row -> now.stream()
                        .noneMatch(other -> other.subList(0, 2).equals(row.subList(0, 2))
                                && Math.abs(Numbers.decimal(other.get(2)) - Numbers.decimal(row.get(2)))
                                        < GroupWeights.NOISE))
                .map(row -> row.get(0))
                .toList();
    }
}
