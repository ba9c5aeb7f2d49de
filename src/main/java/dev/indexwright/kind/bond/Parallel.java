package dev.indexwright.kind.bond;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Spreads work on many bonds over the cores. Each bond's is its own, so the number of cores cannot change a result. */
final class Parallel {

    /** Fewer bonds than this are not worth a second thread's start. */
    private static final int SHARE = 4096;

    private Parallel() {}

    static void over(int count, IntConsumer work) {
        IntStream.range(0, (count + SHARE - 1) / SHARE).parallel().forEach(share -> {
            int end = Math.min(count, (share + 1) * SHARE);
            for (int number = share * SHARE; number < end; number++) {
                work.accept(number);
            }
        });
    }
}
