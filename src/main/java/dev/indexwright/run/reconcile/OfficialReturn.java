package dev.indexwright.run.reconcile;

import dev.indexwright.calc.ReturnParts;
import dev.indexwright.kind.DayPart;
import java.util.Optional;

/** What one security earned in the official index on one day: our return for it, changed by whatever their rows say otherwise. */
record OfficialReturn(ReturnParts earned, double currencyGrowth) {

    /** Neither side can value it. */
    static final OfficialReturn UNKNOWN = new OfficialReturn(ReturnParts.NONE, 1);

    /** Prices and accrued interest that differ by less than this are the same but for rounding. */
    private static final double NOISE = 1e-12;

    /** How an official close differs from ours: as a factor for the price and the exchange rate, and in points for accrued interest. */
    record Difference(double price, double accrued, double rate) {

        static final Difference NONE = new Difference(1, 0, 1);

        /** For the previous close: what they start the day with, for each unit that we do. */
        double start(DayPart ours) {
            return 1 + ours.perPoint() * (ours.previousPrice() * (price - 1) + accrued);
        }

        static Difference of(DayPart ours, OfficialHoldings.Holding theirs) {
            return new Difference(
                    theirs.price() >= 0 && ours.price() > 0 ? theirs.price() / ours.price() : 1,
                    Math.abs(theirs.accrued() - ours.accrued()) > NOISE && ours.price() > 0
                            ? theirs.accrued() - ours.accrued()
                            : 0,
                    theirs.rate() > 0 ? facing(theirs.rate(), ours.rate()) / ours.rate() : 1);
        }
    }

    /** A rate may be quoted either way round. */
    private static double facing(double rate, double ours) {
        return Math.abs(Math.log(rate / ours)) <= Math.abs(Math.log(rate * ours)) ? rate : 1 / rate;
    }

    static OfficialReturn of(DayPart ours, Difference before, Difference now) {
        double opening = ours.perPoint() * ours.previousPrice() * (before.price() - 1);
        double closing = now.price() == 1 ? 0 : ours.perPoint() * ours.price() * (now.price() - 1);
        double start = before.start(ours);
        double income = ours.earned().interest() + ours.perPoint() * (now.accrued() - before.accrued());
        return new OfficialReturn(
                new ReturnParts(income / start, (ours.earned().price() + closing - opening) / start),
                ours.currencyGrowth() * now.rate() / before.rate());
    }

    /** From a row that states its returns in the index's currency. Without rates, the currency is taken to have moved as it did for us. */
    static Optional<OfficialReturn> stated(OfficialHoldings.Holding row, double ourGrowth) {
        double growth = row.rate() > 0 && row.previousRate() > 0 ? row.rate() / row.previousRate() : ourGrowth;
        double interest = Double.isNaN(row.interestReturn()) ? 0 : row.interestReturn();
        return Optional.of(new OfficialReturn(
                        new ReturnParts(interest / growth, (1 + row.priceReturn()) / growth - 1), growth))
                .filter(any -> !Double.isNaN(row.priceReturn()));
    }

    /** Of a security that we cannot value, from two of their closes. A fall in accrued interest is a coupon, of a size that is not known. */
    static OfficialReturn between(OfficialHoldings.Holding before, OfficialHoldings.Holding now) {
        double start = before.price() + (Double.isNaN(before.accrued()) ? 0 : before.accrued());
        double accrual = now.accrued() > before.accrued() ? now.accrued() - before.accrued() : 0;
        return start > 0 && now.price() >= 0
                ? new OfficialReturn(new ReturnParts(accrual / start, (now.price() - before.price()) / start), 1)
                : UNKNOWN;
    }
}
