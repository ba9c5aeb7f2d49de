package dev.indexwright.construction.selection;

import dev.indexwright.construction.measure.Memory;
import dev.indexwright.formula.Formula;
import dev.indexwright.formula.Recall;
import dev.indexwright.formula.columns.Evaluator;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.methodology.Edition;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.time.Dated;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Knows what a family's formulas will ask of a rebalancing later, and keeps that much and no more. */
final class Recollection {
    private record Asked(int owner, Recall recall) {}

    private final Dated<List<Asked>> asked;
    private final boolean countsStreaks;
    private final int indices;
    private final int securities;

    Recollection(Dated<Edition> editions, int securities) {
        this.securities = securities;
        this.indices = editions.latest().indices().size();
        this.countsStreaks = Memory.countsStreaks(editions.all().stream().flatMap(Edition::allParts));
        this.asked = editions.map(edition -> Stream.concat(
                        edition.allUses().flatMap(use -> asked(use.owner(), use.formula())),
                        edition.scope().measures().stream().flatMap(measure -> asked(Edition.FAMILY, measure)))
                .distinct()
                .toList());
    }

    private static Stream<Asked> asked(int owner, Formula formula) {
        return formula.withParts()
                .flatMap(part -> part instanceof Recall recall && recall.isRemembered()
                        ? Stream.of(new Asked(owner, recall))
                        : Stream.empty());
    }

    Memory seeded(Memory none, FirstMembers first) {
        Memory memory = none;
        for (int owner = Edition.FAMILY; countsStreaks && owner < indices; owner++) {
            memory = memory.withStreaks(owner, first.streaks(owner));
        }
        return memory;
    }

    /** The family's own memory moves on only at a rebalancing that is {@code whole}: one of every index that has its schedule. */
    Memory after(
            Memory before,
            RebalancingEvent event,
            boolean whole,
            Selection selection,
            Supplier<Membership> membership) {
        // A later edition's formula looks back to this one. Where both have it, this edition's meaning stands, so it
        // comes last.
        List<Asked> due = asked.versions().stream()
                .filter(edition -> !edition.validity().until().isBefore(event.day()))
                .sorted(Comparator.comparing((Dated.Version<List<Asked>> edition) ->
                                edition.validity().until())
                        .reversed())
                .flatMap(edition -> edition.value().stream())
                .toList();
        if (!countsStreaks && due.isEmpty()) {
            return before;
        }
        Membership now = membership.get();
        Memory memory = before;
        for (int owner : Stream.concat(whole ? Stream.of(Edition.FAMILY) : Stream.empty(), event.indices().stream())
                .toList()) {
            memory = countsStreaks ? memory.afterChoosing(owner, now.of(owner), securities) : memory;
            Evaluator seen = selection.readings().selecting(owner, now.of(owner));
            for (Asked one : due.stream().filter(any -> any.owner() == owner).toList()) {
                Values values = seen.of(one.recall().subject());
                BitSet lacking = values.gaps().lacks().securities();
                IntToDoubleFunction latest = security ->
                        selection.isKnown(security) && !lacking.get(security) ? values.at(security) : Double.NaN;
                Values earlier = memory.previous(owner, one.recall());
                memory = memory.remembering(
                        owner,
                        one.recall(),
                        Values.of(
                                securities,
                                one.recall().when() == Recall.When.ONCE
                                        ? security -> earlier.holds(security) || latest.applyAsDouble(security) == 1
                                                ? 1
                                                : Double.NaN
                                        : latest));
            }
        }
        return memory;
    }
}
