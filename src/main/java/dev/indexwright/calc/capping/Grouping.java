package dev.indexwright.calc.capping;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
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
        BitSet used = new BitSet();
        Arrays.stream(codes).filter(code -> code != EXEMPT).forEach(used::set);
        return numbered(
                codes,
                used.stream()
                        .boxed()
                        .sorted(Comparator.comparing(nameOf::apply, String.CASE_INSENSITIVE_ORDER))
                        .mapToInt(code -> code)
                        .toArray(),
                nameOf);
    }

    /** The same grouping of only some of the bonds. */
    public Grouping subset(int[] bonds) {
        int[] codes = Arrays.stream(bonds)
                .map(bond -> groupOf[bond] == names.size() ? EXEMPT : groupOf[bond])
                .toArray();
        BitSet used = new BitSet();
        Arrays.stream(codes).filter(code -> code != EXEMPT).forEach(used::set);
        return numbered(codes, used.stream().toArray(), names::get);
    }

    private static Grouping numbered(int[] codes, int[] inOrder, IntFunction<String> nameOf) {
        int[] numbers = new int[Arrays.stream(inOrder).max().orElse(0) + 1];
        IntStream.range(0, inOrder.length).forEach(group -> numbers[inOrder[group]] = group);
        return new Grouping(
                Arrays.stream(inOrder).mapToObj(nameOf).toList(),
                Arrays.stream(codes)
                        .map(code -> code == EXEMPT ? inOrder.length : numbers[code])
                        .toArray());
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
