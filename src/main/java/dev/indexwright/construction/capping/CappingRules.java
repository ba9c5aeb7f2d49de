package dev.indexwright.construction.capping;

import dev.indexwright.calc.capping.GroupWeights;
import dev.indexwright.rules.RuleFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Asks the capping rules for the next cuts. */
public final class CappingRules {

    public static final String FILE = "capping";

    private final RuleFile rules = RuleFile.shipped(FILE);

    /** In order of group; none when the cap holds. */
    List<Cut> cuts(AppliedCap cap, GroupWeights weights) {
        return ask(new SingleLimit(cap.limit()), cap, weights, weights);
    }

    /** The first weights are those before any cap. */
    List<Cut> cuts(ConcentrationLimit limit, AppliedCap cap, GroupWeights weights, GroupWeights first) {
        return ask(limit, cap, weights, first);
    }

    /** Whether these weights make an idle cap apply. */
    boolean wakes(AppliedCap cap, GroupWeights weights) {
        IdleCap idle = new IdleCap(cap.cap().whenAbove());
        ask(idle, cap, weights, weights);
        return idle.isAwake();
    }

    private List<Cut> ask(Object question, AppliedCap cap, GroupWeights weights, GroupWeights first) {
        List<Object> facts = new ArrayList<>(List.of(question));
        for (int group = 0; group < weights.size(); group++) {
            facts.add(new Group(
                    group,
                    cap.grouping().names().get(group),
                    weights.weight(group),
                    first.weight(group),
                    cap.bounds().limit(group),
                    cap.bounds().floor(group)));
        }
        return rules.conclude(facts, Cut.class).stream()
                .sorted(Comparator.comparingInt(cut -> cut.group().number()))
                .toList();
    }
}
