package dev.indexwright.acceptance.suite;

import dev.indexwright.source.Fence;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** A scenario runner for each core. */
final class Runners {

    private static final int MOST = 8;

    private final List<ScenarioRunner> runners = Stream.generate(ScenarioRunner::new)
            .limit(Math.min(MOST, Runtime.getRuntime().availableProcessors()))
            .toList();

    /** The results are in the order of the items. The last argument is told how many are done, on one thread at a time. */
    <T, R> List<R> map(List<T> items, BiFunction<ScenarioRunner, T, R> work, LongConsumer done) {
        AtomicInteger next = new AtomicInteger();
        Map<Integer, R> results = new TreeMap<>();
        runners.parallelStream().forEach(Fence.carried(runner -> {
            for (int item = next.getAndIncrement(); item < items.size(); item = next.getAndIncrement()) {
                R result = work.apply(runner, items.get(item));
                synchronized (results) {
                    results.put(item, result);
                    done.accept(results.size());
                }
            }
        }));
        return List.copyOf(results.values());
    }
}
