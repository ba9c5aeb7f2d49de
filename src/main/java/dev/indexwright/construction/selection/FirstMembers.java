package dev.indexwright.construction.selection;

import dev.indexwright.calc.BitSets;
import dev.indexwright.formula.columns.Values;
import dev.indexwright.methodology.Edition;
import dev.indexwright.universe.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the members table says of each index before its first rebalancing. */
record FirstMembers(Map<String, List<Member>> byIndex, ToIntFunction<String> positions, int securities) {

    static FirstMembers of(List<Member> listed, ToIntFunction<String> positions, int securities) {
        return new FirstMembers(
                listed.stream().collect(Collectors.groupingBy(Member::index, LinkedHashMap::new, Collectors.toList())),
                positions,
                securities);
    }

    private Stream<Member> rows(int index, boolean unnamedToo) {
        return byIndex.entrySet().stream()
                .filter(named -> named.getKey().isEmpty()
                        ? unnamedToo
                        : index == Edition.FAMILY || positions.applyAsInt(named.getKey()) == index)
                .flatMap(named -> named.getValue().stream());
    }

    BitSet of(int index, boolean unnamedToo) {
        return BitSets.of(
                rows(index, unnamedToo).filter(member -> member.streak() > 0).mapToInt(Member::security));
    }

    /** Of several rows for a security, the longest stay counts; failing any, the shortest absence. */
    Values streaks(int owner) {
        double[] streaks = new double[securities];
        Arrays.fill(streaks, Double.NaN);
        rows(owner, true)
                .forEach(member -> streaks[member.security()] =
                        streaks[member.security()] > member.streak() ? streaks[member.security()] : member.streak());
        return Values.of(streaks);
    }

    /**
     * A members table without an index column does not say which sub-indices a security was in. It is taken to have been in those whose
     * own rules it meets, or else every New York bond would show as a deletion from the California index.
     */
    List<BitSet> held(Edition edition, Selection selection) {
        List<BitSet> first = new ArrayList<>();
        boolean oneParentOfAll = edition.indices().stream()
                        .filter(index -> index.parent().isEmpty())
                        .count()
                == 1;
        Membership named = Membership.of(edition, index -> of(index, false), index -> false);
        for (int index = 0; index < edition.indices().size(); index++) {
            int parent = edition.parentOf(index);
            BitSet securities = of(index, true);
            if (parent >= 0) {
                securities.and(first.get(parent));
            }
            if (parent >= 0 || !oneParentOfAll) {
                securities.and(selection.meetingOwnRules(index));
            }
            securities.or(named.of(index));
            first.add(securities);
        }
        return first;
    }
}
