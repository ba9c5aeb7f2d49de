package dev.indexwright.kind.bond;

import dev.indexwright.construction.capping.AppliedCap;
import dev.indexwright.construction.weighting.Weighting;
import dev.indexwright.market.ExchangeRates;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One index's bonds for one period. Members are numbered in order of id. */
final class Basket {

    private final int index;
    private final Positions positions;
    private final int[] slots;
    private final List<String> currencies;
    private final int[][] membersIn;
    private final double[] tilts;
    private final double[] awf;
    private final List<AppliedCap> caps;

    /** An uncapped basket of the portfolio's positions at these slots. */
    Basket(int index, Positions positions, int[] slots) {
        this.index = index;
        this.positions = positions;
        this.slots = slots;
        int[] counts = new int[positions.currencies().size()];
        for (int slot : slots) {
            counts[positions.currencyOf(slot)]++;
        }
        this.currencies = IntStream.range(0, counts.length)
                .filter(currency -> counts[currency] > 0)
                .mapToObj(positions.currencies()::get)
                .sorted()
                .toList();
        this.membersIn = currencies.stream()
                .mapToInt(positions.currencies()::indexOf)
                .mapToObj(currency -> members(currency, counts[currency]))
                .toArray(int[][]::new);
        this.awf = new double[slots.length];
        this.caps = List.of();
        Arrays.fill(awf, 1);
        this.tilts = awf;
    }

    private Basket(Basket bonds, double[] tilts, double[] awf, List<AppliedCap> caps) {
        this.tilts = tilts;
        this.index = bonds.index;
        this.positions = bonds.positions;
        this.slots = bonds.slots;
        this.currencies = bonds.currencies;
        this.membersIn = bonds.membersIn;
        this.awf = awf;
        this.caps = caps;
    }

    private int[] members(int currency, int count) {
        int[] members = new int[count];
        for (int member = 0, found = 0; found < count; member++) {
            if (positions.currencyOf(slots[member]) == currency) {
                members[found++] = member;
            }
        }
        return members;
    }

    /** With the factors that it takes from a parent, before it is weighted. */
    Basket with(double[] factors) {
        return new Basket(this, tilts, factors, List.of());
    }

    Basket with(Weighting.Weighted weighted) {
        return new Basket(this, weighted.tilts(), weighted.factors(), weighted.caps());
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

    /** The members in one currency, which is given as a position in {@link #currencies()}. */
    int[] membersIn(int currency) {
        return membersIn[currency];
    }

    /** What its bonds are added up in: their own currency if they share one, so that no exchange rate is needed. */
    String commonCurrency() {
        return currencies.size() == 1 ? currencies.get(0) : ExchangeRates.DOLLAR;
    }

    /** Each member's amount times its weight factor, converted from its own currency to the common one. */
    double[] held(IntToDoubleFunction amountAtSlot, Market market, LocalDate day) {
        return converted(amountAtSlot, member -> awf[member], market, day);
    }

    /** Each member's share of the whole, from values in the bonds' own currencies; all zero if the whole is worth nothing. */
    double[] weights(IntToDoubleFunction valueAtSlot, Market market, LocalDate day) {
        return shares(held(valueAtSlot, market, day));
    }

    /** As {@link #weights}, with no weight factors. */
    double[] marketWeights(IntToDoubleFunction valueAtSlot, Market market, LocalDate day) {
        return shares(converted(valueAtSlot, member -> 1, market, day));
    }

    /** As {@link #weights}, before any cap. */
    double[] uncappedWeights(IntToDoubleFunction valueAtSlot, Market market, LocalDate day) {
        return shares(converted(valueAtSlot, member -> tilts[member], market, day));
    }

    private double[] converted(
            IntToDoubleFunction amountAtSlot, IntToDoubleFunction factorOfMember, Market market, LocalDate day) {
        double[] amounts = new double[size()];
        for (int currency = 0; currency < membersIn.length; currency++) {
            double rate = market.rate(currencies.get(currency), commonCurrency(), day);
            for (int member : membersIn[currency]) {
                amounts[member] =
                        factorOfMember.applyAsDouble(member) * amountAtSlot.applyAsDouble(slots[member]) * rate;
            }
        }
        return amounts;
    }

    private static double[] shares(double[] values) {
        double total = Arrays.stream(values).sum();
        for (int member = 0; member < values.length; member++) {
            values[member] = total == 0 ? 0 : values[member] / total;
        }
        return values;
    }
}
