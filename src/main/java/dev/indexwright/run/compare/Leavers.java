package dev.indexwright.run.compare;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.Absence;
import dev.indexwright.kind.Journal;
import dev.indexwright.result.Decision;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Notes why securities leave while the later side of a comparison runs, which saves choosing them all again afterwards. */
record Leavers(Holdings before, Holdings after, Map<String, String> pairs, Map<Absence, Decision> reasons)
        implements Journal {

    @Override
    public void described(String index, LocalDate rebalancing, Function<Absence, Optional<Decision>> why) {
        Holdings.Held was = before.all().get(new Holdings.Key(rebalancing, pairs.getOrDefault(index, "")));
        String[] now = requireNonNull(after.all().get(new Holdings.Key(rebalancing, index)))
                .ids();
        int next = 0;
        for (String id : was == null ? new String[0] : was.ids()) {
            while (next < now.length && !now[next].equals(id) && now[next].compareTo(id) < 0) {
                next++;
            }
            if (next < now.length && now[next].equals(id)) {
                next++;
            } else {
                Absence absence = new Absence(rebalancing, index, id);
                why.apply(absence).ifPresent(reason -> reasons.put(absence, reason));
            }
        }
    }
}
