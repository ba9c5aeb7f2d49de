package dev.indexwright.run.compare;

import dev.indexwright.kind.Journal;
import dev.indexwright.result.RunListener;
import dev.indexwright.run.Calculation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The last runs, by the content that they came from. For one thread at a time. */
public final class KeptRuns {

    private final int most;
    private final Map<Calculation.Content, Side> kept = new LinkedHashMap<>(1, 1, true);

    public KeptRuns(int most) {
        this.most = most;
    }

    public boolean keepsAny() {
        return most > 0;
    }

    /** The listener hears nothing of a run that was kept. */
    public Side of(Calculation calculation, RunListener listener) {
        return of(calculation, listener, holdings -> Journal.NONE);
    }

    Side of(Calculation calculation, RunListener listener, Function<Holdings, Journal> journal) {
        if (!keepsAny()) {
            return Side.of(calculation, listener, journal);
        }
        Calculation.Content content = calculation.content();
        Side side = kept.get(content);
        if (side == null) {
            if (kept.size() == most) {
                kept.remove(kept.keySet().iterator().next());
            }
            side = Side.of(calculation, listener, journal);
            kept.put(content, side);
        }
        return side;
    }
}
