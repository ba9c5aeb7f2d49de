package dev.indexwright.construction.capping;

import dev.indexwright.calc.capping.GroupWeights;
import dev.indexwright.rules.RuleFile;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks the capping rules for the next cuts. */
public final class CappingRules {

    public static final String FILE = "capping";

    private final RuleFile rules = RuleFile.shipped(FILE);

    /** In order of group; none when the cap holds. */
    List<Cut> cuts(AppliedCap cap, GroupWeights weights) {
        GroupBounds bounds = cap.bounds();
        return bounds.isUniform() && !cap.cap().hasFloor()
                ? ask(new SingleLimit(cap.limit()), cap, weights, weights)
                : cuts(groups(cap, weights, weights)
                        .map(group ->
                                new BoundedGroup(group, bounds.limit(group.number()), bounds.floor(group.number())))
                        .toList());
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
        return cuts(
                Stream.concat(Stream.of(question), groups(cap, weights, first)).toList());
    }

    private static Stream<Group> groups(AppliedCap cap, GroupWeights weights, GroupWeights first) {
        return IntStream.range(0, weights.size())
                .mapToObj(group -> new Group(
                        group, cap.grouping().names().get(group), weights.weight(group), first.weight(group)));
    }

    private List<Cut> cuts(List<?> facts) {
        return rules.conclude(facts, Cut.class).stream()
                .sorted(Comparator.comparingInt(cut -> cut.group().number()))
                .toList();
    }
}
