package dev.indexwright.run.compare;

import dev.indexwright.result.RunListener;
import dev.indexwright.run.Calculation;
import java.util.LinkedHashMap;
import java.util.Map;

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
        if (!keepsAny()) {
            return Side.of(calculation, listener);
        }
        Calculation.Content content = calculation.content();
        Side side = kept.get(content);
        if (side == null) {
            if (kept.size() == most) {
                kept.remove(kept.keySet().iterator().next());
            }
            side = Side.of(calculation, listener);
            kept.put(content, side);
        }
        return side;
    }
}
