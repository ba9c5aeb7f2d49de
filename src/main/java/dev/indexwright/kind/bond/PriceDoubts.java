package dev.indexwright.kind.bond;

import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.CouponType;
import dev.indexwright.plausibility.Moves;
import dev.indexwright.plausibility.Plausibility;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.securities.LastPrices;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows the prices of the bonds that a portfolio holds to the plausibility checks. */
final class PriceDoubts {
    /** A bond that still pays its coupon is worth more than this, and a yield is less. */
    private static final double LOWEST_PRICE = 15;

    private static final double LOWEST_DISTRESSED_PRICE = 1.5;
    private static final double HIGHEST_PRICE = 250;

    /** Some linkers are quoted with their inflation in the price. */
    private static final double HIGHEST_LINKER_PRICE = 500;

    /** With less than this to run, real prices stand still for a week at a time. */
    private static final int SHORT_YEARS = 4;

    private static final Quantity SHORT_BOND_PRICE = Quantity.BOND_PRICE.frozenAfter(Moves.LONG_STANDSTILL);

    private final Plausibility plausibility;
    private final LastPrices prices;
    private final int[] bonds;
    private final LocalDate day;
    private @Nullable Boolean mostMove;

    /** The prices stand on the day. */
    PriceDoubts(Plausibility plausibility, LastPrices prices, int[] bonds, LocalDate day) {
        this.plausibility = plausibility;
        this.prices = prices;
        this.bonds = bonds;
        this.day = day;
    }

    /** Why a price cannot be a clean one per 100; empty if it can. The row is the latest known. */
    static Optional<String> ofUnit(BondRow row, double price) {
        if (price >= LOWEST_PRICE && price <= HIGHEST_PRICE) {
            return Optional.empty();
        }
        boolean distressed = row.has(BondFields.FLAT_DATE) || row.isRatedInDefault();
        double lowest = row.value(BondFields.COUPON) > 0 ? LOWEST_PRICE : LOWEST_DISTRESSED_PRICE;
        double highest = row.text(BondFields.COUPON_TYPE).equals(CouponType.INFLATION_LINKED.keyword())
                ? HIGHEST_LINKER_PRICE
                : HIGHEST_PRICE;
        String likeness = price > highest
                ? "a spread or a price per 1,000"
                : price < LOWEST_DISTRESSED_PRICE ? "a price per 1" : "a yield or a spread";
        return price > highest || (price < lowest && !distressed)
                ? Optional.of("its price of " + Numbers.exact(price) + " looks like " + likeness
                        + ", and is used as it is; prices are read per 100 of face")
                : Optional.empty();
    }

    /** Quick, and true of every price that {@link #check} could name. */
    static boolean mayBeFrozen(LastPrices prices, int bond) {
        return Moves.standstill(prices.moves(bond)) >= Quantity.BOND_PRICE.frozenDays();
    }

    void check(int bond, BondRow row) {
        // A bond in default may not trade for months.
        if (prices.isPricedToday(bond) && !row.has(BondFields.FLAT_DATE)) {
            boolean isShort =
                    row.value(BondFields.MATURITY) < day.plusYears(SHORT_YEARS).toEpochDay();
            plausibility.freeze(
                    row.id(),
                    isShort ? SHORT_BOND_PRICE : Quantity.BOND_PRICE,
                    day,
                    prices.price(bond),
                    prices.moves(bond),
                    this::mostMove);
        }
    }

    private boolean mostMove() {
        if (mostMove == null) {
            mostMove = 2
                            * Arrays.stream(bonds)
                                    .filter(bond ->
                                            prices.isPricedToday(bond) && Moves.standstill(prices.moves(bond)) == 0)
                                    .count()
                    > bonds.length;
        }
        return mostMove;
    }
}
