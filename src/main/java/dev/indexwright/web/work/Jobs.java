package dev.indexwright.web.work;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.result.RunListener;
import dev.indexwright.web.http.Failure;
import dev.indexwright.web.project.Project;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Starts, reports and cancels the work that takes time. */
public final class Jobs implements AutoCloseable {

    private static final int KEPT = 200;
    private static final int LONGEST_WAIT_MS = 30_000;

    private final Project project;
    private final AtomicInteger last = new AtomicInteger();
    private final RecentItems<Job> jobs = new RecentItems<>("job", KEPT);

    /** Names a job, or what it made. */
    public record Id(int id) {}

    /** Asks after a job. */
    public record Query(
            int id,

            @JsonPropertyDescription("How long to wait for it to end, up to 30,000. Default: 0.") @Nullable
            Integer waitMs) {}

    public Jobs(Project project) {
        this.project = project;
    }

    <T> Job.Status start(Executor thread, RecentItems<T> results, Function<RunListener, T> work) {
        int id = last.incrementAndGet();
        Job job = new Job(id);
        jobs.put(id, job);
        thread.execute(() -> {
            try {
                job.progressed("Starting", 0, 0);
                T result = project.fenced(() -> work.apply(job));
                if (!job.status().isOver()) {
                    results.put(id, result);
                }
                job.end(Job.State.DONE, null);
            } catch (RuntimeException | VirtualMachineError | LinkageError e) {
                if (!job.status().isOver()) {
                    job.end(Job.State.FAILED, Failure.of(e, project.folder()));
                }
            }
        });
        return job.status();
    }

    public Job.Status status(Query query) {
        return jobs.get(query.id()).await(Math.min(LONGEST_WAIT_MS, Objects.requireNonNullElse(query.waitMs(), 0)));
    }

    public Job.Status cancel(Id id) {
        Job job = jobs.get(id.id());
        job.end(Job.State.CANCELLED, null);
        return job.status();
    }

    @Override
    public void close() {
        jobs.all().forEach(job -> job.end(Job.State.CANCELLED, null));
    }
}
