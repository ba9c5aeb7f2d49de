package dev.indexwright.kind.bond.data;

import dev.indexwright.field.Field;
import dev.indexwright.kind.KindCache;
import dev.indexwright.problem.Problem;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.DataFolder;
import dev.indexwright.table.Stamp;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The bonds and prices that were last read, for as long as their files and the way to read them stay the same. */
public final class KeptData implements KindCache.Entry {

    /** A comparison has two open at once. */
    private static final int MOST = 2;

    private final Map<Key, Kept> kept = new LinkedHashMap<>(MOST, 1, true);

    private record Key(
            List<Stamp> files,
            List<Field> fields,
            List<String> daily,
            List<String> cashRates,
            MarketDefaults defaults,
            List<String> calendars) {}

    private record Kept(BondData data, List<Problem> warnings) {}

    /** As {@link BondData#read}. Faulty data is not kept. */
    public BondData read(DataFolder folder, BondData.Conventions conventions, Problems problems) {
        Key key = new Key(
                folder.stamps(),
                conventions.fields().all(),
                conventions.daily(),
                conventions.cashRates(),
                conventions.defaults(),
                conventions.calendarNames());
        Kept known = kept.get(key);
        if (known == null) {
            makeRoom();
            Problems found = new Problems();
            BondData data = BondData.read(folder, conventions, found);
            if (found.hasErrors()) {
                found.list().forEach(problems::add);
                return data;
            }
            known = new Kept(data, found.list());
            kept.put(key, known);
        }
        known.warnings().forEach(problems::add);
        return known.data().lentTo(folder, conventions);
    }

    private void makeRoom() {
        if (kept.size() == MOST) {
            Iterator<Kept> oldest = kept.values().iterator();
            oldest.next().data().close();
            oldest.remove();
        }
    }

    @Override
    public void close() {
        kept.values().forEach(entry -> entry.data().close());
        kept.clear();
    }
}
