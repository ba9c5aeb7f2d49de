package dev.indexwright.engine.bond;

import dev.indexwright.data.ExchangeRates;
import dev.indexwright.engine.capping.AppliedCap;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** One index's bonds for one period. Members are numbered in order of id. */
final class Basket {

    private final int index;
    private final Positions positions;
    private final int[] slots;
    private final List<String> currencies;
    private final int[] currencyOf;
    private final double[] awf;
    private final List<AppliedCap> caps;

    /** An uncapped basket of the portfolio's positions at these slots. */
    Basket(int index, Positions positions, int[] slots) {
        this.index = index;
        this.positions = positions;
        this.slots = slots;
        this.currencies = Arrays.stream(slots)
                .mapToObj(positions::currency)
                .distinct()
                .sorted()
                .toList();
        this.currencyOf = Arrays.stream(slots)
                .map(slot -> currencies.indexOf(positions.currency(slot)))
                .toArray();
        this.awf = new double[slots.length];
        this.caps = List.of();
        Arrays.fill(awf, 1);
    }

    private Basket(Basket bonds, double[] awf, List<AppliedCap> caps) {
        this.index = bonds.index;
        this.positions = bonds.positions;
        this.slots = bonds.slots;
        this.currencies = bonds.currencies;
        this.currencyOf = bonds.currencyOf;
        this.awf = awf;
        this.caps = caps;
    }

    Basket with(double[] factors, List<AppliedCap> applied) {
        return new Basket(this, factors, applied);
    }

    int index() {
        return index;
    }

    int size() {
        return slots.length;
    }

    int slot(int member) {
        return slots[member];
    }

    /** Negative if the basket does not hold that slot. */
    int memberAt(int slot) {
        return Arrays.binarySearch(slots, slot);
    }

    Positions positions() {
        return positions;
    }

    int bond(int member) {
        return positions.bond(slots[member]);
    }

    double awf(int member) {
        return awf[member];
    }

    List<AppliedCap> caps() {
        return caps;
    }

    List<String> currencies() {
        return currencies;
    }

    /** A position in {@link #currencies()}. */
    int currencyOf(int member) {
        return currencyOf[member];
    }

    /** What its bonds are added up in: their own currency if they share one, so that no exchange rate is needed. */
    String commonCurrency() {
        return currencies.size() == 1 ? currencies.get(0) : ExchangeRates.DOLLAR;
    }

    /** Each member's amount times its weight factor, converted from its own currency to the common one. */
    double[] held(IntToDoubleFunction amountAtSlot, Market market, LocalDate day) {
        return converted(member -> awf[member] * amountAtSlot.applyAsDouble(slots[member]), market, day);
    }

    /** Each member's share of the whole, from values in the bonds' own currencies; all zero if the whole is worth nothing. */
    double[] weights(IntToDoubleFunction valueAtSlot, Market market, LocalDate day) {
        return shares(held(valueAtSlot, market, day));
    }

    /** As {@link #weights}, without the weight factors. */
    double[] uncappedWeights(IntToDoubleFunction valueAtSlot, Market market, LocalDate day) {
        return shares(converted(member -> valueAtSlot.applyAsDouble(slots[member]), market, day));
    }

    private double[] converted(IntToDoubleFunction amountOfMember, Market market, LocalDate day) {
        double[] rates = currencies.stream()
                .mapToDouble(currency -> market.rate(currency, commonCurrency(), day))
                .toArray();
        double[] amounts = new double[size()];
        Arrays.setAll(amounts, member -> amountOfMember.applyAsDouble(member) * rates[currencyOf[member]]);
        return amounts;
    }

    private static double[] shares(double[] values) {
        double total = Arrays.stream(values).sum();
        Arrays.setAll(values, member -> total == 0 ? 0 : values[member] / total);
        return values;
    }
}
