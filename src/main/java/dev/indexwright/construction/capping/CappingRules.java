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
    public List<Cut> cuts(SingleLimit cap, List<String> names, GroupWeights weights) {
        return ask(cap, names, weights, weights);
    }

    /** The first weights are those before any cap. */
    public List<Cut> cuts(ConcentrationLimit cap, List<String> names, GroupWeights weights, GroupWeights first) {
        return ask(cap, names, weights, first);
    }

    private List<Cut> ask(Record cap, List<String> names, GroupWeights weights, GroupWeights first) {
        List<Record> facts = new ArrayList<>(List.of(cap));
        for (int group = 0; group < weights.size(); group++) {
            facts.add(new Group(group, names.get(group), weights.weight(group), first.weight(group)));
        }
        return rules.conclude(facts, Cut.class).stream()
                .sorted(Comparator.comparingInt(cut -> cut.group().number()))
                .toList();
    }
}
