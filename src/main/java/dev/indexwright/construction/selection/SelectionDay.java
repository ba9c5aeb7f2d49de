package dev.indexwright.construction.selection;

import dev.indexwright.committee.Ruling;
import dev.indexwright.construction.measure.Memory;
import dev.indexwright.time.RebalancingDates;
import dev.indexwright.universe.PriceHistory;
import dev.indexwright.universe.ValuationDay;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * One rebalancing, with what was so before it.
 *
 * @param prices as of the reference date
 * @param pricing the day at whose prices weights and caps hold. It is asked for only when they are
 * @param staying the indices, by position, that choose nothing anew, each with the members that it keeps
 * @param standing the committee's waivers and bars
 */
public record SelectionDay(
        RebalancingDates dates,
        PriceHistory prices,
        Supplier<ValuationDay> pricing,
        Membership before,
        Memory memory,
        Map<Integer, BitSet> staying,
        List<Ruling> standing) {}
