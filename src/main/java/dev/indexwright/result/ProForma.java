package dev.indexwright.result;

import dev.indexwright.time.RebalancingDates;
import java.util.List;

/**
 * One rebalancing, without any level being calculated.
 *
 * @param bonds all that were known on the reference date, in order of id
 * @param decisions for each index, one for each bond that is included and one for each rule that a bond fails
 */
public record ProForma(
        RebalancingDates dates,
        List<Composition> compositions,
        List<KnownBond> bonds,
        List<Decision> decisions,
        List<WarningSummary> warnings,
        List<String> notices,
        List<StoppedIndex> stopped) {}
