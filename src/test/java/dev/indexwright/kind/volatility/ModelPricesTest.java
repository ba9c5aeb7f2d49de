package dev.indexwright.kind.volatility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.opengamma.strata.pricer.impl.option.BlackFormulaRepository;
import dev.indexwright.calc.risk.Black;
import dev.indexwright.kind.volatility.calc.VarianceSwap;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.RunResult;
import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Strips priced by Strata's Black formula, thirty days from expiry, with an annuity of 4.5. */
class ModelPricesTest {

    private static final double YEARS = 30 / 365.0;
    private static final double ANNUITY = 4.5;
    private static final String KEY = "2024-06-03,%s,2024-07-03,";

    @TempDir
    Path folder;

    private static double premium(double forward, double strike, double volatility, boolean payer) {
        return ANNUITY * BlackFormulaRepository.price(forward, strike, YEARS, volatility, payer);
    }

    private static String quotes(String underlying, double forward, double[] strikes, DoubleUnaryOperator asQuoted) {
        return Arrays.stream(strikes)
                .boxed()
                .flatMap(strike -> Stream.of(true, false)
                        .map(payer -> KEY.formatted(underlying) + asQuoted.applyAsDouble(strike)
                                + (payer ? ",payer," : ",receiver,") + premium(forward, strike, 0.4, payer) + "\n"))
                .collect(Collectors.joining());
    }

    private static double[] strikes(double first, double last, double step) {
        return DoubleStream.iterate(first, strike -> strike <= last, strike -> strike + step)
                .toArray();
    }

    private RunResult run(String overlay, String options, String forwards) {
        return new Workspace(folder)
                .write("m.yaml", "format: 1\nextends: credit-vix\n" + overlay)
                .write("data/options.csv", "date,underlying,expiry,strike,type,price\n" + options)
                .write("data/forwards.csv", "date,underlying,expiry,forward,annuity,discount\n" + forwards)
                .result();
    }

    private static double level(RunResult result, String ticker) {
        return result.series(ticker).on(LocalDate.of(2024, 6, 3));
    }

    @ParameterizedTest
    @CsvSource({"2.5, 76, 30.707279", "0.25, 76, 30.502297", "2.5, '', 30.707279"})
    void theWorkedValues(double step, String forward, double expected) {
        RunResult result = run(
                "delta_cut_off: 0\n",
                quotes("CDX.NA.IG", 76, strikes(30, 180, step), strike -> strike),
                KEY.formatted("CDX.NA.IG") + forward + ",4.5,\n");

        assertThat(level(result, "VIXIG")).isCloseTo(expected, within(5e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"352", ""})
    void aStripInPriceGivesTheSameIndexAsItsTwinInSpread(String forward) {
        double[] strikes = strikes(200, 600, 12.5);

        RunResult result = run(
                "",
                quotes("ITRAXX.XOVER", 352, strikes, strike -> strike)
                        + quotes("CDX.NA.HY", 352, strikes, strike -> 100 - (strike - 500) * ANNUITY / 0.996 / 100),
                KEY.formatted("ITRAXX.XOVER") + forward + ",4.5,0.996\n" + KEY.formatted("CDX.NA.HY") + forward
                        + ",4.5,0.996\n");

        assertThat(level(result, "VIXHY")).isCloseTo(level(result, "VIXXO"), within(1e-9));
    }

    @Test
    void aBadStripCostsOnlyItsOwnIndex() {
        String good = quotes("CDX.NA.IG", 76, strikes(50, 120, 2.5), strike -> strike);

        RunResult result = run(
                "",
                good + good.replace("CDX.NA.IG", "ITRAXX.MAIN").replaceFirst("80.0,payer,", "80.0,payer,-"),
                KEY.formatted("CDX.NA.IG") + "76,4.5,\n" + KEY.formatted("ITRAXX.MAIN") + "76,4.5,\n");

        assertThat(result.series()).map(LevelSeries::ticker).containsExactly("VIXIG");
        assertThat(result.warnings().get(0).first())
                .anyMatch(warning -> warning.index().equals("europe-main-1m")
                        && warning.detail().contains("its quote is negative"));
    }

    @Property(tries = 50, seed = "5")
    void aFineStripRecoversTheModelsVolatility(
            @ForAll @DoubleRange(min = 40, max = 800) double forward,
            @ForAll @DoubleRange(min = 0.2, max = 1) double volatility) {
        double[] strikes = strikes(forward / 8, forward * 8, forward / 997);
        double central =
                Arrays.stream(strikes).filter(strike -> strike <= forward).max().orElseThrow();
        List<VarianceSwap.Point> points = Arrays.stream(strikes)
                .mapToObj(strike -> new VarianceSwap.Point(
                        strike,
                        (premium(forward, strike, volatility, strike > central)
                                        + premium(forward, strike, volatility, strike >= central))
                                / 2))
                .toList();

        double spreadVolatility = Math.sqrt(new VarianceSwap(YEARS, forward, ANNUITY, false).variance(points, central));
        double priceVolatility = Math.sqrt(new VarianceSwap(YEARS, forward, ANNUITY, true).variance(points, central));

        assertThat(spreadVolatility)
                .isCloseTo(
                        forward * Math.sqrt(Math.expm1(volatility * volatility * YEARS) / YEARS),
                        withinPercentage(0.1));
        assertThat(priceVolatility).isCloseTo(volatility, withinPercentage(0.1));
    }

    @Property(tries = 100, seed = "6")
    void theDeltaImpliedByAPriceIsStratas(
            @ForAll @DoubleRange(min = 55, max = 110) double strike,
            @ForAll @DoubleRange(min = 0.3, max = 1) double volatility) {
        boolean payer = strike > 76;

        assertThat(new Black(76, strike, payer).deltaAt(premium(76, strike, volatility, payer) / ANNUITY))
                .isCloseTo(Math.abs(BlackFormulaRepository.delta(76, strike, YEARS, volatility, payer)), within(1e-8));
    }
}
