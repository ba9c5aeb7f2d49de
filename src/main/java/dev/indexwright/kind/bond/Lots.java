package dev.indexwright.kind.bond;

import dev.indexwright.committee.Ruling;
import dev.indexwright.holding.HoldingCommittee;
import dev.indexwright.methodology.Edition;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * What a valuation has to carry. Each position is one lot, numbered as its slot. A bond that the committee removes from
 * only some indices is worth something else to them, so each removal adds a lot.
 */
final class Lots {

    private final List<Integer> exitSlots = new ArrayList<>();
    private final List<Ruling.Exit> exits = new ArrayList<>();
    private final Map<Integer, int[]> lotsByIndex = new HashMap<>();
    private final int[] ordinary;
    private final boolean[] held;

    Lots(RunContext run, Portfolio portfolio) {
        Positions positions = portfolio.positions();
        this.ordinary = IntStream.range(0, positions.size()).toArray();
        LocalDate opening = run.decisionsThrough(portfolio.dates().rebalance());
        Edition edition = run.edition(portfolio.dates());
        for (Ruling.Exit exit : run.committee().rulings(Ruling.Exit.class)) {
            int bond = run.data().bonds().number(exit.decision().id());
            if (exit.decision().date().isAfter(opening) && positions.holds(bond)) {
                add(
                        exit,
                        positions.slotOf(bond),
                        portfolio.baskets().stream()
                                .filter(basket -> HoldingCommittee.reaches(exit, basket.index(), edition))
                                .toList());
            }
        }
        this.held = new boolean[count()];
        for (Basket basket : portfolio.baskets()) {
            int[] lots = of(basket);
            for (int member = 0; member < basket.size(); member++) {
                held[lots[basket.slot(member)]] = true;
            }
        }
    }

    /** Exits come in date order, and only the first counts for an index. */
    private void add(Ruling.Exit exit, int slot, List<Basket> baskets) {
        int lot = count();
        exitSlots.add(slot);
        exits.add(exit);
        for (Basket basket : baskets) {
            int[] lots = lotsByIndex.computeIfAbsent(basket.index(), index -> ordinary.clone());
            lots[slot] = lots[slot] == slot ? lot : lots[slot];
        }
    }

    int count() {
        return ordinary.length + exits.size();
    }

    int slotOf(int lot) {
        return lot < ordinary.length ? lot : exitSlots.get(lot - ordinary.length);
    }

    /** Whether any index has it. The rest are not worth a warning. */
    boolean isHeld(int lot) {
        return held[lot];
    }

    /** The basket's lot for each slot. */
    int[] of(Basket basket) {
        return lotsByIndex.getOrDefault(basket.index(), ordinary);
    }

    /** Gives each lot that the committee removes after one day, and up to another, with the decision. */
    void forEachExit(LocalDate after, LocalDate upTo, ObjIntConsumer<Ruling.Exit> work) {
        for (int exit = 0; exit < exits.size(); exit++) {
            LocalDate date = exits.get(exit).decision().date();
            if (date.isAfter(after) && !date.isAfter(upTo)) {
                work.accept(exits.get(exit), ordinary.length + exit);
            }
        }
    }
}
