package dev.indexwright.cli;

import dev.indexwright.result.RunListener;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on a terminal, once a run has gone on long enough to need one. */
final class Progress implements RunListener, AutoCloseable {

    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final int PERCENT = 100;

    private final long started = System.nanoTime();
    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    private final boolean onTerminal = Boolean.getBoolean("indexwright.terminal");

    private @Nullable ProgressBar bar;

    @Override
    public void progressed(String stage, long done, long total) {
        if (!onTerminal || System.nanoTime() - started < PATIENCE.toNanos()) {
            return;
        }
        if (bar == null || !bar.getTaskName().equals(stage)) {
            close();
            bar = new ProgressBarBuilder()
                    .setTaskName(stage)
                    .setInitialMax(PERCENT)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .hideEta()
                    .clearDisplayOnFinish()
                    .build();
        }
        bar.stepTo(PERCENT * done / Math.max(1, total));
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
        }
    }
}
