package dev.indexwright.calc.capping;

import dev.indexwright.calc.BitSets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Which group each bond belongs to. Groups are numbered in order of name; exempt bonds form one more, the last. */
public final class Grouping {

    /** In place of a group's number, for a bond that the cap leaves alone. */
    public static final int EXEMPT = -1;

    private final List<String> names;
    private final int[] groupOf;

    private Grouping(List<String> names, int[] groupOf) {
        this.names = names;
        this.groupOf = groupOf;
    }

    /** From each bond's code, a small number or {@link #EXEMPT}, and the name that goes with a code. */
    public static Grouping of(int[] codes, IntFunction<String> nameOf) {
        int[] used = used(codes);
        String[] names = Arrays.stream(used).mapToObj(nameOf).toArray(String[]::new);
        return numbered(
                codes,
                IntStream.range(0, used.length)
                        .boxed()
                        .sorted((one, other) -> names[one].compareToIgnoreCase(names[other]))
                        .mapToInt(place -> used[place])
                        .toArray(),
                nameOf);
    }

    /** The same grouping of only some of the bonds, with more of them exempt. */
    public Grouping subset(int[] bonds, IntPredicate exempt) {
        int[] codes = new int[bonds.length];
        for (int i = 0; i < bonds.length; i++) {
            codes[i] = groupOf[bonds[i]] == names.size() || exempt.test(bonds[i]) ? EXEMPT : groupOf[bonds[i]];
        }
        return numbered(codes, used(codes), names::get);
    }

    /** The same grouping, followed by so many more holdings that are exempt. */
    public Grouping withExempt(int more) {
        if (more == 0) {
            return this;
        }
        int[] all = Arrays.copyOf(groupOf, groupOf.length + more);
        Arrays.fill(all, groupOf.length, all.length, names.size());
        return new Grouping(names, all);
    }

    private static int[] used(int[] codes) {
        BitSet used = new BitSet();
        for (int code : codes) {
            if (code != EXEMPT) {
                used.set(code);
            }
        }
        return BitSets.numbers(used);
    }

    private static Grouping numbered(int[] codes, int[] inOrder, IntFunction<String> nameOf) {
        int[] numbers = new int[Arrays.stream(inOrder).max().orElse(0) + 1];
        String[] names = new String[inOrder.length];
        for (int group = 0; group < inOrder.length; group++) {
            numbers[inOrder[group]] = group;
            names[group] = nameOf.apply(inOrder[group]);
        }
        int[] groupOf = new int[codes.length];
        for (int bond = 0; bond < codes.length; bond++) {
            groupOf[bond] = codes[bond] == EXEMPT ? inOrder.length : numbers[codes[bond]];
        }
        return new Grouping(List.of(names), groupOf);
    }

    /** Without the exempt bonds' group. */
    public List<String> names() {
        return names;
    }

    public int groupOf(int bond) {
        return groupOf[bond];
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
        double[] factors = IntStream.rangeClosed(0, names.size())
                .mapToDouble(factorOfGroup)
                .toArray();
        for (int bond = 0; bond < groupOf.length; bond++) {
            bondWeights[bond] *= factors[groupOf[bond]];
        }
    }
}
