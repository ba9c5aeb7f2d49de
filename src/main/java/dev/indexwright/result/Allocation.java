package dev.indexwright.result;

import java.time.LocalDate;
import java.util.List;

/**
 * What a strategy or a futures index holds from one day's close.
 *
 * @param setOn the latest day, this one included, on which its holdings were set and not left to drift
 * @param cash the share of the level that earns the interest rate; negative when it is borrowed
 */
public record Allocation(LocalDate date, String index, LocalDate setOn, List<Position> positions, double cash) {
    /** Whether it is a futures index's, whose whole level is cash. */
    public boolean holdsContracts() {
        return positions.stream().anyMatch(position -> !Double.isNaN(position.quantity()));
    }

    /** What files and charts call the cash: {@code cash}, unless a component has that name. */
    public String cashId() {
        return positions.stream().anyMatch(position -> position.id().equals("cash")) ? "other cash" : "cash";
    }

    /**
     * One component or contract.
     *
     * @param weight its value over the index's level
     * @param quantity of a contract, as its roll gives it; NaN for a strategy's component
     * @param price in the index's currency; NaN for a component that has none and is not held
     */
    public record Position(String id, double weight, double quantity, double price) {}
}
