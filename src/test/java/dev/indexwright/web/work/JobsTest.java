package dev.indexwright.web.work;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.web.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each job runs when the test says so, on the test's own thread. */
class JobsTest {

    private final List<Runnable> queue = new ArrayList<>();
    private final RecentItems<String> results = new RecentItems<>("result", 2);

    @TempDir
    Path folder;

    @Test
    void aCancelledJobStopsAtItsNextStepAndLeavesNoResult() {
        Jobs jobs = new Jobs(new Project(folder));
        List<Job.Status> seen = new ArrayList<>();
        jobs.start(queue::add, results, listener -> {
            for (int step = 1; step <= 10; step++) {
                listener.progressed("Counting", step, 10);
                seen.add(step == 3 ? jobs.cancel(new Jobs.Id(1)) : jobs.status(new Jobs.Query(1, null)));
            }
            return "all ten";
        });

        queue.forEach(Runnable::run);

        assertThat(seen)
                .extracting(status -> status.state() + " " + status.done() + "/" + status.total())
                .containsExactly("RUNNING 1/10", "RUNNING 2/10", "CANCELLED 3/10");
        assertThat(jobs.status(new Jobs.Query(1, null)).failure()).isNull();
        assertThat(results.all()).isEmpty();
    }

    @Test
    void aJobCancelledWhileItWaitsNeverStartsAndOnlyTheLastResultsAreKept() {
        Jobs jobs = new Jobs(new Project(folder));
        List<String> started = new ArrayList<>();
        for (String name : List.of("first", "second", "third", "fourth")) {
            jobs.start(queue::add, results, listener -> {
                started.add(name);
                return name;
            });
        }

        jobs.cancel(new Jobs.Id(3));
        queue.forEach(Runnable::run);

        assertThat(started).containsExactly("first", "second", "fourth");
        assertThat(results.all()).containsExactly("second", "fourth");
        assertThat(jobs.cancel(new Jobs.Id(4)).state()).isEqualTo(Job.State.DONE);
    }
}
