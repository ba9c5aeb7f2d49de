package dev.indexwright.calc;

import dev.indexwright.problem.InputException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Spreads work on many securities over the cores. Each one's is its own, so the number of cores cannot change a result. */
public final class Parallel {

    /** Fewer securities than this are not worth a second thread's start. */
    private static final int SHARE = 4096;

    private Parallel() {}

    public static void over(int count, IntConsumer work) {
        IntStream.range(0, (count + SHARE - 1) / SHARE).parallel().forEach(share -> {
            int end = Math.min(count, (share + 1) * SHARE);
            for (int number = share * SHARE; number < end; number++) {
                work.accept(number);
            }
        });
    }

    /** Begins some work on so many securities. The supplier waits for it, and throws what it threw. */
    public static <T> Supplier<T> start(Supplier<T> work, int count) {
        if (count < SHARE) {
            return work;
        }
        CompletableFuture<T> result = CompletableFuture.supplyAsync(work);
        return () -> {
            try {
                return result.join();
            } catch (CompletionException e) {
                throw InputException.behind(e).orElseThrow(() -> e);
            }
        };
    }
}
