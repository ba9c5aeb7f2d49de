package dev.indexwright.rules.capping;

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
        return cuts(cap, cap.exactLimit(), names, weights, weights);
    }

    /** The first weights are those before any cap. */
    public List<Cut> cuts(ConcentrationLimit cap, List<String> names, GroupWeights weights, GroupWeights first) {
        return cuts(cap, cap.terms().largeFrom(), names, weights, first);
    }

    private List<Cut> cuts(Record cap, double threshold, List<String> names, GroupWeights weights, GroupWeights first) {
        List<Record> facts = new ArrayList<>(List.of(cap));
        // Thousands of small issuers, nowhere near the threshold, would only slow the rules down.
        for (int group = 0; group < weights.size(); group++) {
            if (weights.weight(group) >= threshold / 2) {
                facts.add(new Group(group, names.get(group), weights.weight(group), first.weight(group)));
            }
        }
        return rules.conclude(facts, Cut.class).stream()
                .sorted(Comparator.comparingInt(cut -> cut.group().number()))
                .toList();
    }
}
