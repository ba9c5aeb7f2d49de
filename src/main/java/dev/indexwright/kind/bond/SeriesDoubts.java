package dev.indexwright.kind.bond;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.bond.data.BondData;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.BondSeries;
import dev.indexwright.kind.bond.data.CouponType;
import dev.indexwright.market.Series;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.Map;

/** Names the floaters' and linkers' terms, and their series, that look to be in another unit or to go unused. */
final class SeriesDoubts {
    /** A spread under this many basis points, and not a whole number of them, was more likely written in percent. */
    private static final double PERCENT_LIKE = 5;

    /** Beyond these, a bond's base is more likely on another scale than its index. */
    private static final double LOWEST_RATIO = 0.8;

    private static final double HIGHEST_RATIO = 1.25;

    private SeriesDoubts() {}

    static void find(BondData data, Doubts doubts) {
        BondSeries series = data.series();
        series.rates()
                .forEach(name -> series.find(name)
                        .ifPresent(rates ->
                                doubts.checkInterestRates(rates.location(LocalDate.MIN), name, rates.values())));
        data.bonds().allRows().forEach(row -> {
            if (row.has(BondFields.REFERENCE_RATE)) {
                checkFloater(row, doubts);
            }
            if (row.has(BondFields.INFLATION_INDEX) && row.has(BondFields.DATED_DATE)) {
                series.find(row.text(BondFields.INFLATION_INDEX)).ifPresent(index -> checkBase(row, index, doubts));
            }
        });
    }

    private static void checkFloater(BondRow row, Doubts doubts) {
        double spread = row.value(BondFields.SPREAD);
        if (!row.followsReferenceRate()) {
            doubts.add(
                    row.location(),
                    row.id(),
                    Warning.Type.CONTRADICTION,
                    "its reference_rate is not used, because its coupon_type is "
                            + row.couponType().keyword()
                            + (row.couponType() == CouponType.FIXED_TO_FLOAT ? " and it has no float_date" : ""),
                    "check reference_rate or coupon_type");
        } else if (Math.abs(spread) < PERCENT_LIKE && spread != Math.rint(spread)) {
            doubts.add(
                    row.location(),
                    row.id(),
                    Warning.Type.WRONG_UNIT,
                    "its spread of " + Numbers.exact(spread) + " looks to be in percent",
                    "spreads are read as basis points: write 85 for 0.85%");
        }
    }

    /** Prices may have risen any amount since the dated date, so a series that starts later can only show a base that is too high. */
    private static void checkBase(BondRow row, Series index, Doubts doubts) {
        Map.Entry<LocalDate, Double> then = index.values().floorEntry(requireNonNull(row.date(BondFields.DATED_DATE)));
        Map.Entry<LocalDate, Double> nearest = then == null ? index.values().firstEntry() : then;
        double ratio = nearest.getValue() / row.value(BondFields.BASE_INDEX);
        if (ratio < LOWEST_RATIO || (then != null && ratio > HIGHEST_RATIO)) {
            doubts.add(
                    row.location(),
                    row.id(),
                    Warning.Type.WRONG_UNIT,
                    "its base_index of %s is far from %s on %s, which is %s"
                            .formatted(
                                    Numbers.exact(row.value(BondFields.BASE_INDEX)),
                                    index.id(),
                                    nearest.getKey(),
                                    Numbers.exact(nearest.getValue())),
                    "the base and the series must be on one scale");
        }
    }
}
