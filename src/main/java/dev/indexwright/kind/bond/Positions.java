package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.calc.BitSets;
import dev.indexwright.calc.Parallel;
import dev.indexwright.kind.bond.calc.BondTerms;
import dev.indexwright.kind.bond.calc.Fixings;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.Bonds;
import dev.indexwright.time.DayNumber;
import dev.indexwright.time.RebalancingDates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The bonds that any index holds for one period, each once, in order of id. A bond's place here is its slot. Its terms
 * are those known on the reference date.
 */
final class Positions {

    private final int[] bonds;
    private final int[] slotOfBond;
    private final BondRow[] rows;
    private final BondTerms[] terms;
    private final double[] faces;
    private final double[] referenceValues;
    private final double[] openingAccrued;
    private final double[] openingRatios;
    private final BitSet readingSeries = new BitSet();
    private final int[] currencyOf;
    private final BitSet heldBefore;
    private final List<String> currencies = new ArrayList<>();

    Positions(RunContext run, Chooser.Choice choice, BitSet held) {
        this(
                run,
                choice.dates(),
                choice.prices(),
                held,
                choice.held().stream().collect(BitSet::new, BitSet::or, BitSet::or));
    }

    Positions(RunContext run, RebalancingDates dates, PricingDay prices, BitSet held, BitSet heldBefore) {
        this.bonds = BitSets.numbers(held);
        this.slotOfBond = new int[run.data().bonds().count()];
        this.rows = new BondRow[bonds.length];
        this.terms = new BondTerms[bonds.length];
        this.faces = new double[bonds.length];
        this.referenceValues = new double[bonds.length];
        this.openingAccrued = new double[bonds.length];
        this.currencyOf = new int[bonds.length];
        this.heldBefore = heldBefore;
        Bonds table = run.data().bonds();

        this.openingRatios = new double[bonds.length];
        SettlementDates atClose = run.settlements(dates.rebalance());
        SettlementDates atPricing = run.settlements(dates.pricing());
        Fixings closeFixings = run.market().fixings(dates.rebalance());
        Fixings pricingFixings = run.market().fixings(dates.pricing());
        for (int slot = 0; slot < bonds.length; slot++) {
            int bond = bonds[slot];
            BondRow row = requireNonNull(table.rowOn(bond, dates.reference()));
            DayNumber close = atClose.of(row);
            DayNumber reference = atPricing.of(row);
            slotOfBond[bond] = slot;
            rows[slot] = row;
            terms[slot] = run.data().instruments().terms(bond, row).seeing(closeFixings);
            readingSeries.set(slot, terms[slot].readsSeries());
            faces[slot] = run.data().repayments().faceHeld(bond, row, dates.rebalance(), close.date());
            BondTerms priced = terms[slot].seeing(pricingFixings);
            double accrued = table.isFlat(bond, dates.pricing()) ? 0 : priced.accrued(reference);
            double face = run.data().repayments().faceAsPriced(bond, row, faces[slot], reference.date(), close.date());
            referenceValues[slot] =
                    face * (prices.flaggedPrice(run, bond) + accrued) / 100 * priced.indexRatio(reference.date());
            openingAccrued[slot] = table.isFlat(bond, dates.rebalance()) ? 0 : terms[slot].accrued(close);
            openingRatios[slot] = terms[slot].indexRatio(close.date());
            if (!currencies.contains(row.currency())) {
                currencies.add(row.currency());
            }
            currencyOf[slot] = currencies.indexOf(row.currency());
        }
    }

    int size() {
        return bonds.length;
    }

    boolean holds(int bond) {
        return Arrays.binarySearch(bonds, bond) >= 0;
    }

    /** For a bond that is held. */
    int slotOf(int bond) {
        return slotOfBond[bond];
    }

    int bond(int slot) {
        return bonds[slot];
    }

    /** Whether any index had the bond before this rebalancing. */
    boolean wasHeld(int slot) {
        return heldBefore.get(bonds[slot]);
    }

    BondRow row(int slot) {
        return rows[slot];
    }

    /** Does some work for each of so many lots or slots. Those of bonds that read a series are done last, and on one thread. */
    void forEach(int count, IntUnaryOperator slotOf, IntConsumer work) {
        if (readingSeries.isEmpty()) {
            Parallel.over(count, work);
            return;
        }
        IntPredicate waits = number -> readingSeries.get(slotOf.applyAsInt(number));
        Parallel.over(count, number -> {
            if (!waits.test(number)) {
                work.accept(number);
            }
        });
        IntStream.range(0, count).filter(waits).forEach(work);
    }

    /** The slots of the floaters and linkers that read a series. */
    BitSet readingSeries() {
        return readingSeries;
    }

    /** With the fixings of the rebalancing date. */
    BondTerms terms(int slot) {
        return terms[slot];
    }

    /** What is outstanding at the rebalancing, in the bond's currency. */
    double face(int slot) {
        return faces[slot];
    }

    /** The face at the pricing date's dirty price. */
    double referenceValue(int slot) {
        return referenceValues[slot];
    }

    /** The index ratio at the close of the rebalancing date. */
    double openingRatio(int slot) {
        return openingRatios[slot];
    }

    /** Per 100, at the close of the rebalancing date, before the index ratio. */
    double openingAccrued(int slot) {
        return openingAccrued[slot];
    }

    String currency(int slot) {
        return currencies.get(currencyOf[slot]);
    }

    /** In the order in which they were met. */
    List<String> currencies() {
        return currencies;
    }

    /** A position in {@link #currencies()}. */
    int currencyOf(int slot) {
        return currencyOf[slot];
    }
}
