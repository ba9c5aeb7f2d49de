package dev.indexwright.web.work;

import dev.indexwright.web.http.Refusal;
import io.javalin.http.HttpStatus;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The few things of one sort that were last used, by id. */
final class RecentItems<T> {

    private final String sort;
    private final int most;
    private final Map<Integer, T> kept;

    RecentItems(String sort, int most) {
        this.sort = sort;
        this.most = most;
        this.kept = new LinkedHashMap<>(most, 1, true);
    }

    synchronized void put(int id, T thing) {
        kept.put(id, thing);
        if (kept.size() > most) {
            kept.remove(kept.keySet().iterator().next());
        }
    }

    synchronized T get(int id) {
        T thing = kept.get(id);
        if (thing == null) {
            throw new Refusal(
                    HttpStatus.NOT_FOUND, "there is no " + sort + " " + id + "; only the last " + most + " are kept");
        }
        return thing;
    }

    synchronized List<T> all() {
        return List.copyOf(kept.values());
    }
}
