package dev.indexwright.benchmark;

import dev.indexwright.calc.capping.GroupWeights;
import dev.indexwright.calc.capping.Grouping;
import dev.indexwright.calc.risk.Correlation;
import dev.indexwright.kind.bond.calc.BondTerms;
import dev.indexwright.kind.bond.calc.CashFlows;
import dev.indexwright.kind.bond.calc.CouponDates;
import dev.indexwright.kind.bond.calc.CouponRates;
import dev.indexwright.kind.bond.calc.CouponSchedule;
import dev.indexwright.kind.bond.calc.ExCoupon;
import dev.indexwright.kind.bond.calc.Frequency;
import dev.indexwright.kind.bond.calc.Holding;
import dev.indexwright.kind.bond.calc.Redemption;
import dev.indexwright.kind.bond.calc.YieldMeasures;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.DayCount;
import dev.indexwright.time.DayCounter;
import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The calculators that a long run calls most. {@code benchmarks/run --jmh} runs them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class CalculatorBenchmarks {

    private static final LocalDate SETTLEMENT = LocalDate.of(2024, 5, 31);
    private static final LocalDate MATURITY = LocalDate.of(2044, 6, 15);
    private static final int BONDS = 50_000;

    private final Random random = new Random(1);
    private final BondTerms terms = new BondTerms(
            new CouponSchedule(
                    LocalDate.of(2019, 7, 1),
                    null,
                    null,
                    MATURITY,
                    new CouponDates(MATURITY, Frequency.HALF_YEARLY, List.of())),
            CouponRates.fixed(5),
            DayCounter.of(DayCount.THIRTY_360),
            ExCoupon.NONE);
    private final Redemption atMaturity = Redemption.promised(MATURITY, Redemption.PAR);
    private final DayNumber[] month =
            SETTLEMENT.datesUntil(SETTLEMENT.plusDays(22)).map(DayNumber::of).toArray(DayNumber[]::new);
    private final double[] weights = random.doubles(BONDS, 0, 2.0 / BONDS).toArray();
    private final Grouping issuers = Grouping.of(random.ints(BONDS, 0, 2000).toArray(), String::valueOf);
    private final Correlation pair =
            new Correlation(random.doubles(252).toArray(), random.doubles(252).toArray(), true);
    private double price = 104.25;
    private int next;

    /** Twenty-one days, with one coupon among them. */
    @Benchmark
    public double holdForAMonth() {
        Holding holding = new Holding(
                terms, List.of(atMaturity), false, 1e6, false, new Holding.Close(month[0], price, Holding.NOT_FLAT));
        double gain = 0;
        for (int day = 1; day < month.length; day++) {
            holding.advance(month[day], price + day, Holding.NOT_FLAT);
            gain += holding.interestGain() + holding.priceGain();
        }
        return gain;
    }

    @Benchmark
    public Optional<YieldMeasures> yieldOfATwentyYearBond() {
        return CashFlows.of(terms, SETTLEMENT, atMaturity).measures(price);
    }

    @Benchmark
    public GroupWeights totalFiftyThousandBondsByIssuer() {
        return issuers.total(weights);
    }

    @Benchmark
    public double spearmanOverAYear() {
        return pair.spearman(0, 252);
    }

    @Benchmark
    public byte[] writeAWeight() {
        next = (next + 1) % BONDS;
        return Numbers.exactBytes(weights[next]);
    }
}
