package dev.indexwright.kind.equity;

import dev.indexwright.construction.selection.Roster;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An equity family at a close, before any removal or rebalancing that follows it.
 *
 * @param firstPrice the first day that had prices, on which the early schedule depends
 * @param waiting the stocks on the list that could not join yet
 * @param takenUp the rights issues that have been, each as its date and id
 */
record EquityState(
        LocalDate day,
        LocalDate firstPrice,
        Roster.State roster,
        List<String> waiting,
        List<String> takenUp,
        List<Recapping.Pending> recappings,
        List<Index> indices) {
    /** One index. It has no levels before its first value date. */
    record Index(
            LocalDate rebalanced, List<String> newlySpun, Account.State account, EquityLevels.@Nullable State levels) {}

    /** The levels are known only once the run is over, because a later base date scales them. */
    EquityState with(IntFunction<Optional<EquityLevels.State>> levels) {
        return new EquityState(
                day,
                firstPrice,
                roster,
                waiting,
                takenUp,
                recappings,
                IntStream.range(0, indices.size())
                        .mapToObj(position -> {
                            Index index = indices.get(position);
                            return new Index(
                                    index.rebalanced(),
                                    index.newlySpun(),
                                    index.account(),
                                    levels.apply(position).orElse(null));
                        })
                        .toList());
    }
}
