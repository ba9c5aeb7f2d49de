package dev.indexwright.calc.capping;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Which group each bond belongs to. Groups are numbered in order of name; exempt bonds form one more, the last.
 */
public final class Grouping {

    private final List<String> names;
    private final int[] groupOf;

    private Grouping(List<String> names, int[] groupOf) {
        this.names = names;
        this.groupOf = groupOf;
    }

    /** From each bond's group name, which is null for an exempt bond. */
    public static Grouping of(int bonds, IntFunction<@Nullable String> nameOf) {
        Map<String, Integer> numbers = new HashMap<>();
        for (int bond = 0; bond < bonds; bond++) {
            String name = nameOf.apply(bond);
            if (name != null) {
                numbers.put(name, 0);
            }
        }
        List<String> names = numbers.keySet().stream().sorted().toList();
        for (int group = 0; group < names.size(); group++) {
            numbers.put(names.get(group), group);
        }
        int[] groupOf = new int[bonds];
        Arrays.setAll(groupOf, bond -> numbers.getOrDefault(nameOf.apply(bond), names.size()));
        return new Grouping(names, groupOf);
    }

    /** Without the exempt bonds' group. */
    public List<String> names() {
        return names;
    }

    public int groupOf(int bond) {
        return groupOf[bond];
    }

    public boolean isExempt(int bond) {
        return groupOf[bond] == names.size();
    }

    public GroupWeights total(double[] bondWeights) {
        double[] totals = new double[names.size() + 1];
        for (int bond = 0; bond < groupOf.length; bond++) {
            totals[groupOf[bond]] += bondWeights[bond];
        }
        return new GroupWeights(totals);
    }

    /** Scales each bond by its group's factor, so that bonds keep their proportions within a group. */
    public void scale(double[] bondWeights, IntToDoubleFunction factorOfGroup) {
        for (int bond = 0; bond < groupOf.length; bond++) {
            bondWeights[bond] *= factorOfGroup.applyAsDouble(groupOf[bond]);
        }
    }
}
