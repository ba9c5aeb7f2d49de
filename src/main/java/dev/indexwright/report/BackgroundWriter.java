package dev.indexwright.report;

import dev.indexwright.problem.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Writes on a second thread, in order, while the next period is calculated. The backlog is bounded. */
final class BackgroundWriter implements AutoCloseable {

    private static final int BACKLOG = 16;

    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final Deque<CompletableFuture<Void>> pending = new ArrayDeque<>();

    void submit(Runnable write) {
        pending.add(CompletableFuture.runAsync(write, thread));
        awaitAllBut(BACKLOG);
    }

    /** Throws whatever a write has thrown. */
    void await() {
        awaitAllBut(0);
    }

    private void awaitAllBut(int left) {
        while (pending.size() > left) {
            try {
                pending.remove().join();
            } catch (CompletionException e) {
                throw InputException.behind(e).orElseThrow(() -> e);
            }
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
