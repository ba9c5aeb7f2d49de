package dev.indexwright.web.work;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.indexwright.result.RunListener;
import dev.indexwright.text.Keyword;
import dev.indexwright.web.http.Failure;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Work that goes on after its request has been answered. Once cancelled, it stops when it next reports progress. */
public final class Job implements RunListener {

    /** The last three are final. */
    public enum State implements Keyword {
        WAITING,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    /** How far a job has come. */
    public record Status(
            @JsonPropertyDescription("Also the id of the run or test that it makes.")
            int id,

            State state,
            String stage,

            @JsonPropertyDescription("Of the total, in the stage's own units.")
            long done,

            long total,
            @Nullable Failure failure) {

        boolean isOver() {
            return state != State.WAITING && state != State.RUNNING;
        }
    }

    private Status status;

    Job(int id) {
        this.status = new Status(id, State.WAITING, "Waiting", 0, 0, null);
    }

    @Override
    public synchronized void progressed(String stage, long done, long total) {
        if (status.isOver()) {
            throw new CancellationException();
        }
        status = new Status(status.id(), State.RUNNING, stage, done, total, null);
    }

    /** Only the first end counts. */
    synchronized void end(State state, @Nullable Failure failure) {
        if (!status.isOver()) {
            status = new Status(status.id(), state, status.stage(), status.done(), status.total(), failure);
            notifyAll();
        }
    }

    synchronized Status status() {
        return status;
    }

    /** Returns as soon as the job is over. */
    synchronized Status await(long milliseconds) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(milliseconds);
        try {
            while (!status.isOver() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return status;
    }
}
