package dev.indexwright.plausibility;

import dev.indexwright.result.Warning;
import java.util.List;

/**
 * A kind of market value, and what can be believed of it. The limits lie beyond anything in decades of real prices.
 *
 * @param jumps a move is a jump if it passes any one of these
 * @param frozenDays how many values in a row must repeat before that is odd; zero if it never is
 * @param jumpWords with a place for the value before and for the one after
 */
public record Quantity(String noun, Warning.Type jumpType, List<Jump> jumps, int frozenDays, String jumpWords) {
    public static final String REDENOMINATION =
            "if the currency changed its unit, add a row to the redenominations table";
    /** Clean, per 100. */
    public static final Quantity BOND_PRICE = new Quantity(
            "price", Warning.Type.PRICE_JUMP, List.of(new Jump(2, 0, 0), new Jump(1.2, 5, 0)), 5, moves("price"));
    /** Restated for its corporate actions. A split of two for one passes the limit even on a day when the stock gains a tenth. */
    public static final Quantity STOCK_PRICE = new Quantity(
            "price",
            Warning.Type.PRICE_JUMP,
            List.of(new Jump(1.8, 0, 0)),
            5,
            "the price moves from %s to %s, and no action explains it; if the stock has split, add that to the actions table");

    /** Of a share, a fund or an index. */
    public static final Quantity LEVEL = new Quantity(
            "level",
            Warning.Type.PRICE_JUMP,
            List.of(new Jump(1 / 0.7, 0, 0), new Jump(1.1, 0, 25)),
            4,
            moves("level"));

    /** Of one futures contract. One on volatility has doubled in a day, and a distant one can stand still for a week. */
    public static final Quantity FUTURES_PRICE = new Quantity(
            "price", Warning.Type.PRICE_JUMP, List.of(new Jump(2.5, 0, 0), new Jump(1.25, 0, 25)), 6, moves("price"));

    /** A spread or a volatility, which can double in a day. */
    public static final Quantity MEASURE =
            new Quantity("value", Warning.Type.PRICE_JUMP, List.of(new Jump(3, 0, 0)), 5, moves("value"));

    public static final Quantity EXCHANGE_RATE = new Quantity(
            "rate",
            Warning.Type.RATE_JUMP,
            List.of(new Jump(1.25, 0, 0), new Jump(1.1, 0, 25)),
            5,
            moves("rate") + "; " + REDENOMINATION);

    /** It is held against the spot rate, and not against its own past. */
    public static final Quantity FORWARD_RATE =
            new Quantity("forward rate", Warning.Type.RATE_JUMP, EXCHANGE_RATE.jumps, 0, EXCHANGE_RATE.jumpWords);

    /** In percent. One can stand still for years. */
    public static final Quantity INTEREST_RATE = new Quantity(
            "rate",
            Warning.Type.RATE_JUMP,
            List.of(new Jump(0, 5, 0), new Jump(30, 0.5, 0)),
            0,
            moves("rate") + "; rates are read as percent");

    /** In points. */
    public static final Quantity CORRELATION = new Quantity(
            "implied correlation",
            Warning.Type.PRICE_JUMP,
            List.of(new Jump(0, 40, 0)),
            0,
            moves("implied correlation"));

    /**
     * A move that is larger than all three.
     *
     * @param factor the greater value over the lesser
     * @param points their difference
     * @param usualMoves the move over the series' usual one; zero where that plays no part
     */
    public record Jump(double factor, double points, double usualMoves) {}

    /** A level for which a fall by this fraction, or the rise that would undo it, is the only jump. */
    public static Quantity sharePrice(double splitJump) {
        return new Quantity(
                "level",
                Warning.Type.PRICE_JUMP,
                List.of(new Jump(1 / (1 - splitJump), 0, 0)),
                LEVEL.frozenDays,
                "it moves from %s to %s, which looks like an unadjusted split, and is used as it is");
    }

    private static String moves(String noun) {
        return "the " + noun + " moves from %s to %s, and is used as it is";
    }

    /** The same quantity, where it stands still for longer in the ordinary way. */
    public Quantity frozenAfter(int days) {
        return new Quantity(noun, jumpType, jumps, days, jumpWords);
    }

    /** The usual move is the root mean square of recent log returns, or zero if it is not known. */
    public boolean isJump(double before, double after, double usualMove) {
        double low = Math.min(before, after);
        double high = Math.max(before, after);
        // A rate passes through zero in the ordinary way; a price does not.
        double factor = low <= 0 && jumpType == Warning.Type.RATE_JUMP ? 1 : Math.abs(high / low);
        for (Jump jump : jumps) {
            if (high - low > jump.points()
                    && (jump.factor() == 0 || factor > jump.factor())
                    && (jump.usualMoves() == 0
                            || (usualMove > 0 && Math.log(factor) > jump.usualMoves() * usualMove))) {
                return true;
            }
        }
        return false;
    }
}
