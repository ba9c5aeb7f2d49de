package dev.indexwright.holding;

import dev.indexwright.committee.Ruling;
import dev.indexwright.construction.capping.AppliedCap;
import dev.indexwright.construction.selection.Emptiness;
import dev.indexwright.construction.selection.Roster;
import dev.indexwright.construction.selection.Selection;
import dev.indexwright.construction.selection.Workings;
import dev.indexwright.result.StoppedIndex;
import dev.indexwright.result.Warning;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** Flags whatever one rebalancing had to relax or do without. */
public final class RebalancingWarnings {
    private final HoldingRun run;
    private final Roster.Choice choice;
    private final LocalDate day;
    private final BitSet lackingData = new BitSet();

    public RebalancingWarnings(HoldingRun run, Roster.Choice choice) {
        this.run = run;
        this.choice = choice;
        this.day = choice.selection().dates().rebalance();
    }

    /** The test tells which securities have ended, so that nobody expects an index to hold them. */
    public void flagFamily(
            List<Integer> indices, List<StoppedIndex> stopped, List<Ruling> standing, IntPredicate ended) {
        new Workings(choice.selection()).undefined(indices).forEach(run.warnings()::add);
        stopped.forEach(stop -> run.warnings().add(day, stop.index(), "", Warning.Type.STOPPED_INDEX, stop.reason()));
        for (Ruling ruling : standing) {
            int security = run.securities().number(ruling.decision().id());
            if (ruling instanceof Ruling.Waiver
                    && !ended.test(security)
                    && choice.members().stream().noneMatch(members -> members.get(security))) {
                run.warnings()
                        .add(
                                day,
                                ruling.decision().index(),
                                ruling.decision().id(),
                                Warning.Type.COMMITTEE,
                                "the committee has added this "
                                        + run.securities().noun() + ", but no index can hold it; 'explain' says why");
            }
        }
    }

    public void flagIndex(int index, List<AppliedCap> caps) {
        Selection selection = choice.selection();
        if (choice.members().get(index).isEmpty()) {
            Emptiness empty = new Emptiness(selection, index);
            run.warnings()
                    .add(
                            day,
                            run.indexId(index),
                            "",
                            Warning.Type.EMPTY_INDEX,
                            "no " + run.securities().noun()
                                    + " is eligible, so the index stays flat until the next rebalancing: "
                                    + empty.why(run.securities().noun())
                                    + empty.advice(run.securities().name())
                                            .map(advice -> "; " + advice)
                                            .orElse(""));
        }
        AppliedCap.relaxations(caps)
                .forEach(how -> run.warnings().add(day, run.indexId(index), "", Warning.Type.RELAXED_CAP, how));
        BitSet out = selection.outForMissingData(index);
        out.andNot(lackingData);
        lackingData.or(out);
        out.stream()
                .forEach(security -> selection.failures(index, security).stream()
                        .limit(1)
                        .forEach(rule -> run.warnings()
                                .add(
                                        day,
                                        rule.index(),
                                        selection.row(security).id(),
                                        Warning.Type.MISSING_DATA,
                                        "kept out by rule " + rule.rule() + " only because " + rule.detail())));
    }
}
