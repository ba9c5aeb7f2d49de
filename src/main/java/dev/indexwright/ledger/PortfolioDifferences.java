package dev.indexwright.ledger;

import dev.indexwright.text.Keyword;
import dev.indexwright.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lists how two versions of one rebalancing's constituents differ. */
final class PortfolioDifferences {
    static final String COLUMNS = "rebalance_date,index,id,change,par_before,par_after,weight_before,weight_after";

    /** How a constituent differs. */
    enum Change implements Keyword {
        ADDED,
        DROPPED,
        PAR,
        WEIGHT
    }

    /** The weights are those of the pricing date. What a side lacks is NaN. */
    record Difference(
            String date,
            String index,
            String id,
            Change change,
            String quantity,
            double parBefore,
            double parAfter,
            double weightBefore,
            double weightAfter) {
        @Override
        public String toString() {
            return id
                    + switch (change) {
                        case ADDED -> " is added to " + index;
                        case DROPPED -> " is dropped from " + index;
                        case PAR ->
                            " has %s of %s in %s, and had %s"
                                    .formatted(
                                            quantity.equals("par") ? "a par" : quantity.replace('_', ' '),
                                            Numbers.readable(parAfter),
                                            index,
                                            Numbers.readable(parBefore));
                        case WEIGHT ->
                            " weighs %s in %s, and weighed %s"
                                    .formatted(
                                            Numbers.percent(weightAfter, 6), index, Numbers.percent(weightBefore, 6));
                    };
        }
    }

    private record Key(String index, String id) {}

    private record Held(String date, double par, double awf, double weight) {
        static final Held NONE = new Held("", Double.NaN, Double.NaN, Double.NaN);
    }

    private PortfolioDifferences() {}

    /** Of the indices that pass the test. One member more or less moves every weight, so weights are listed only for an index that has no other difference. */
    static List<Difference> between(String before, String after, Predicate<String> indices, boolean weightsToo) {
        String quantity = Csv.columns(before).get(3);
        Map<Key, Held> was = held(before);
        Map<Key, Held> now = held(after);
        List<Difference> all = Stream.concat(was.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(key -> indices.test(key.index()))
                .flatMap(key -> {
                    Held old = was.getOrDefault(key, Held.NONE);
                    Held held = now.getOrDefault(key, Held.NONE);
                    return change(old, held, weightsToo)
                            .map(change -> new Difference(
                                    old.date().isEmpty() ? held.date() : old.date(),
                                    key.index(),
                                    key.id(),
                                    change,
                                    quantity,
                                    old.par(),
                                    held.par(),
                                    old.weight(),
                                    held.weight()))
                            .stream();
                })
                .toList();
        Set<String> explained = all.stream()
                .filter(one -> one.change() != Change.WEIGHT)
                .map(Difference::index)
                .collect(Collectors.toSet());
        return all.stream()
                .filter(one -> one.change() != Change.WEIGHT || !explained.contains(one.index()))
                .toList();
    }

    private static Optional<Change> change(Held old, Held held, boolean weightsToo) {
        if (old.date().isEmpty() || held.date().isEmpty()) {
            return Optional.of(old.date().isEmpty() ? Change.ADDED : Change.DROPPED);
        }
        if (!Agreement.areClose(old.par(), held.par())) {
            return Optional.of(Change.PAR);
        }
        return Optional.of(Change.WEIGHT)
                .filter(any -> weightsToo
                        && !(Agreement.areClose(old.weight(), held.weight())
                                && Agreement.areClose(old.awf(), held.awf())));
    }

    private static Map<Key, Held> held(String constituents) {
        Map<Key, Held> held = new LinkedHashMap<>();
        Csv.rows(constituents)
                .forEach(row -> held.put(
                        new Key(row.get(1), row.get(2)),
                        new Held(
                                row.get(0),
                                Numbers.decimal(row.get(3)),
                                Numbers.decimal(row.get(4)),
                                Numbers.decimal(row.get(5)))));
        return held;
    }

    static String text(List<Difference> differences) {
        return Csv.text(
                COLUMNS,
                csv -> differences.forEach(one -> csv.text(one.date())
                        .text(one.index())
                        .text(one.id())
                        .keyword(one.change())
                        .number(one.parBefore())
                        .number(one.parAfter())
                        .number(one.weightBefore())
                        .number(one.weightAfter())
                        .end()));
    }
}
