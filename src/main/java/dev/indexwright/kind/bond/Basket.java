package dev.indexwright.kind.bond;

import dev.indexwright.calc.Proportions;
import dev.indexwright.construction.capping.AppliedCap;
import dev.indexwright.construction.weighting.Weighting;
import dev.indexwright.kind.bond.data.Bonds;
import dev.indexwright.market.ExchangeRates;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One index's holdings for one period. Its bonds are numbered in order of id, and any cash that it has kept comes after them. */
final class Basket {

    private final int index;
    private final Positions positions;
    private final int[] slots;
    private final List<Cash> cash;
    private final List<String> currencies;
    private final int[][] membersIn;
    private final double[] tilts;
    private final double[] awf;
    private final List<AppliedCap> caps;

    /** An uncapped basket of the portfolio's positions at these slots. */
    Basket(int index, Positions positions, int[] slots, List<Cash> cash) {
        this.index = index;
        this.positions = positions;
        this.slots = slots;
        this.cash = cash;
        int[] counts = new int[positions.currencies().size()];
        for (int slot : slots) {
            counts[positions.currencyOf(slot)]++;
        }
        this.currencies = Stream.concat(
                        IntStream.range(0, counts.length)
                                .filter(currency -> counts[currency] > 0)
                                .mapToObj(positions.currencies()::get),
                        cash.stream().map(Cash::currency))
                .distinct()
                .sorted()
                .toList();
        this.membersIn = currencies.stream()
                .mapToInt(positions.currencies()::indexOf)
                .mapToObj(currency -> members(currency, currency < 0 ? 0 : counts[currency]))
                .toArray(int[][]::new);
        this.awf = ones();
        this.caps = List.of();
        this.tilts = awf;
    }

    private Basket(Basket bonds, double[] tilts, double[] awf, List<AppliedCap> caps) {
        this.tilts = tilts;
        this.index = bonds.index;
        this.positions = bonds.positions;
        this.slots = bonds.slots;
        this.cash = bonds.cash;
        this.currencies = bonds.currencies;
        this.membersIn = bonds.membersIn;
        this.awf = awf;
        this.caps = caps;
    }

    private double[] ones() {
        double[] ones = new double[slots.length + cash.size()];
        Arrays.fill(ones, 1);
        return ones;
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

    /** With the factors that its bonds take from a parent, before it is weighted. */
    Basket with(double[] factors) {
        double[] all = awf.clone();
        System.arraycopy(factors, 0, all, 0, factors.length);
        return new Basket(this, tilts, all, List.of());
    }

    Basket with(Weighting.Weighted weighted) {
        return new Basket(this, weighted.tilts(), weighted.factors(), weighted.caps());
    }

    int index() {
        return index;
    }

    List<Cash> cash() {
        return cash;
    }

    /** Of a bond as it is on a day, or of cash. */
    String id(int holding, Bonds bonds, LocalDate day) {
        return holding < size()
                ? bonds.id(bond(holding), day)
                : cash.get(holding - size()).id();
    }

    /** Of a bond or of cash. */
    String currency(int holding) {
        return holding < size()
                ? positions.currency(slots[holding])
                : cash.get(holding - size()).currency();
    }

    /** The number of its bonds. */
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

    /** Whether its weights are the same before any cap. */
    boolean isUncapped() {
        return Arrays.equals(awf, tilts);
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

    /** Each holding's amount at the rebalancing times its weight factor, converted from its own currency to the common one. */
    double[] held(IntToDoubleFunction amountAtSlot, Market market, LocalDate day) {
        return converted(amountAtSlot, currency -> 1, awf, market, day);
    }

    /** Each holding's share of the whole at the rebalancing, from values in the bonds' own currencies; all zero if the whole is worth nothing. */
    double[] weights(IntToDoubleFunction valueAtSlot, Market market, LocalDate day) {
        return weights(valueAtSlot, currency -> 1, market, day);
    }

    /** Each holding's share of the whole, once its cash has grown by a factor for each currency. */
    double[] weights(
            IntToDoubleFunction valueAtSlot, ToDoubleFunction<String> cashGrowth, Market market, LocalDate day) {
        return Proportions.of(converted(valueAtSlot, cashGrowth, awf, market, day));
    }

    /** Each holding's share of the whole, with no weight factors. */
    double[] marketWeights(IntToDoubleFunction valueAtSlot, Market market, LocalDate day) {
        return Proportions.of(converted(valueAtSlot, currency -> 1, ones(), market, day));
    }

    /** Each holding's share of the whole, before any cap. */
    double[] uncappedWeights(IntToDoubleFunction valueAtSlot, Market market, LocalDate day) {
        return Proportions.of(converted(valueAtSlot, currency -> 1, tilts, market, day));
    }

    /** How far the weighting formula has scaled the bonds as a whole, at these values; 1 if they are worth nothing. */
    double averageTilt(IntToDoubleFunction valueAtSlot, Market market, LocalDate day) {
        double tilted = Arrays.stream(converted(valueAtSlot, currency -> 0, tilts, market, day))
                .sum();
        return tilted > 0
                ? tilted
                        / Arrays.stream(converted(valueAtSlot, currency -> 0, ones(), market, day))
                                .sum()
                : 1;
    }

    /** What the caps multiplied a holding by if they neither cut nor lifted it. */
    double factorOfUncapped() {
        return cash.isEmpty()
                ? IntStream.range(0, size())
                        .filter(member -> awf[member] > 0
                                && caps.stream()
                                        .noneMatch(cap ->
                                                cap.lifted().get(cap.grouping().groupOf(member))))
                        .mapToDouble(member -> awf[member] / tilts[member])
                        .max()
                        .orElse(1)
                : awf[size()];
    }

    private double[] converted(
            IntToDoubleFunction amountAtSlot,
            ToDoubleFunction<String> cashGrowth,
            double[] factors,
            Market market,
            LocalDate day) {
        double[] amounts = new double[awf.length];
        for (int currency = 0; currency < membersIn.length; currency++) {
            double rate = market.rate(currencies.get(currency), commonCurrency(), day);
            for (int member : membersIn[currency]) {
                amounts[member] = factors[member] * amountAtSlot.applyAsDouble(slots[member]) * rate;
            }
        }
        for (int holding = size(); holding < amounts.length; holding++) {
            Cash kept = cash.get(holding - size());
            amounts[holding] = factors[holding]
                    * kept.amount()
                    * cashGrowth.applyAsDouble(kept.currency())
                    * market.rate(kept.currency(), commonCurrency(), day);
        }
        return amounts;
    }
}
