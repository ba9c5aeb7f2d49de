package dev.indexwright.result;

import dev.indexwright.time.RebalancingDates;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a bond is in or out of each index after a rebalancing.
 *
 * @param row the file and line of the data that the rules saw; empty if the bond was not known on the reference date
 * @param committee the decisions about the bond or the dates, from the reference date to the day asked about
 */
public record BondExplanation(
        String id,
        String name,
        RebalancingDates dates,
        String row,
        List<Membership> indices,
        List<CommitteeDecision> committee,
        List<String> notices) {

    /**
     * The bond and one index.
     *
     * @param summary the outcome and its reason, in one line
     * @param rules every rule that the index obeys, its family's and parents' included
     * @param constituent null if the bond is out, or the index could not be weighted
     * @param capping for each cap, the bond's own group; none where the bond is exempt
     * @param measures each that a rule, the weighting or a cap read
     * @param weighting null unless the bond is in, and is weighted by a formula
     */
    public record Membership(
            String index,
            String name,
            boolean included,
            boolean wasMember,
            String summary,
            List<RuleTrace> rules,
            @Nullable Constituent constituent,
            List<CapEffect> capping,
            List<MeasureTrace> measures,
            @Nullable WeightTrace weighting) {
        /** In an index without formulas. */
        public Membership(
                String index,
                String name,
                boolean included,
                boolean wasMember,
                String summary,
                List<RuleTrace> rules,
                @Nullable Constituent constituent,
                List<CapEffect> capping) {
            this(index, name, included, wasMember, summary, rules, constituent, capping, List.of(), null);
        }
    }
}
