package dev.indexwright.kind.bond;

import dev.indexwright.kind.bond.calc.Holding;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The cash that each index had at the close of each of its periods, for the rebalancings that keep it. */
final class CashBook implements Backtest.Observer {
    private final SortedMap<Integer, NavigableMap<LocalDate, List<Cash>>> byIndex = new TreeMap<>();
    private final boolean wanted;

    CashBook(BondFamily family, Optional<BondState> resumed) {
        this.wanted = family.settings().all().stream().anyMatch(settings -> settings.cash() == BondSettings.Cash.KEEP);
        resumed.ifPresent(state -> Stream.ofNullable(state.cash())
                .flatMap(List::stream)
                .forEach(held -> put(held.index(), state.rebalancing(), held.amounts())));
    }

    /** Whether the family ever keeps cash. If not, the book stays empty. */
    boolean isWanted() {
        return wanted;
    }

    private void put(int index, LocalDate day, List<Cash> cash) {
        byIndex.computeIfAbsent(index, none -> new TreeMap<>()).put(day, cash);
    }

    @Override
    public void closed(Portfolio portfolio, Valuation closing) {
        if (wanted) {
            portfolio.baskets().forEach(basket -> put(basket.index(), closing.day(), carried(basket, closing)));
        }
    }

    /**
     * A basket's cash, on the scale of the next rebalancing. That starts again from the bonds' whole market values, so the cash
     * must weigh as much beside those as it does now beside the bonds that no cap has moved.
     */
    private static List<Cash> carried(Basket basket, Valuation closing) {
        double scale = basket.factorOfUncapped();
        SortedMap<String, Double> amounts = new TreeMap<>();
        double[] outstanding = new double[basket.positions().size()];
        for (int member = 0; member < basket.size(); member++) {
            Holding holding = closing.holding(basket, member);
            outstanding[basket.slot(member)] = holding.value() - holding.cash();
            amounts.merge(basket.currency(member), basket.awf(member) * holding.cash() / scale, Double::sum);
        }
        basket.cash()
                .forEach(kept -> amounts.merge(
                        kept.currency(), kept.amount() * closing.cashAccount().growth(kept.currency()), Double::sum));
        double tilt = closing.averageTilt(basket, slot -> outstanding[slot]);
        return amounts.entrySet().stream()
                .filter(amount -> amount.getValue() > 0)
                .map(amount -> new Cash(amount.getKey(), amount.getValue() / tilt))
                .toList();
    }

    @Override
    public void ended(Portfolio portfolio, Valuation closing) {
        // A period that has only just opened has nothing to add to the close before it.
        if (closing.day().isAfter(portfolio.dates().rebalance())) {
            closed(portfolio, closing);
        }
    }

    /** At the last close that is known by a day. */
    List<Cash> of(int index, LocalDate day) {
        return Optional.ofNullable(byIndex.get(index))
                .map(days -> days.floorEntry(day))
                .map(Map.Entry::getValue)
                .orElse(List.of());
    }

    List<BondState.IndexCash> on(LocalDate day) {
        return byIndex.keySet().stream()
                .map(index -> new BondState.IndexCash(index, of(index, day)))
                .toList();
    }
}
