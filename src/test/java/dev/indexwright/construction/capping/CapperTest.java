package dev.indexwright.construction.capping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.indexwright.calc.capping.GroupWeights;
import dev.indexwright.calc.capping.Grouping;
import dev.indexwright.field.Field;
import dev.indexwright.field.FieldType;
import dev.indexwright.formula.Formula;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.methodology.Cap;
import dev.indexwright.methodology.Clause;
import dev.indexwright.problem.Location;
import dev.indexwright.time.Validity;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CapperTest {

    private static final double NOISE = 1e-10;

    private static AppliedCap cap(
            Field column, double limit, Cap.Concentration concentration, Cap.WhenInfeasible fallback, int... groups) {
        Clause clause = new Clause(
                column.name() + (concentration == null ? "-cap" : "-concentration"),
                "",
                "",
                Validity.ALWAYS,
                Location.NOWHERE);
        Grouping grouping = Grouping.of(groups, code -> "G%03d".formatted(code));
        return new AppliedCap(
                new Cap(
                        clause,
                        new Formula.Column(column),
                        new Formula.Constant("", FieldType.NUMBER, limit),
                        Cap.NO_FLOOR,
                        0,
                        concentration,
                        null,
                        fallback),
                grouping,
                GroupBounds.of(grouping.names().size(), limit));
    }

    private static AppliedCap single(Field column, double limit, int... groups) {
        return cap(column, limit, null, Cap.WhenInfeasible.STOP, groups);
    }

    private static int[] each(int count) {
        return IntStream.range(0, count).toArray();
    }

    private static Capping.Met met(double[] weights, AppliedCap... caps) {
        return (Capping.Met) new Capper().cap(weights, List.of(caps));
    }

    @Test
    void aTinyBreachIsCutAndNothingIsRounded() {
        assertThat(met(new double[] {0.50006, 0.29997, 0.19997}, single(BondFields.ISSUER, 0.5, each(3)))
                        .weights())
                .containsExactly(new double[] {0.5, 0.3000060007, 0.1999939993}, within(5e-11));
    }

    @Test
    void severalCapsHoldTogetherInEitherOrder() {
        AppliedCap names = single(BondFields.ISSUER, 0.3, each(4));
        AppliedCap sectors = single(BondFields.COUNTRY, 0.5, 0, 0, 1, 2);
        double[] weights = {0.3, 0.3, 0.3, 0.1};

        assertThat(met(weights, names, sectors).weights())
                .containsExactly(new double[] {0.25, 0.25, 0.3, 0.2}, within(NOISE));
        assertThat(met(weights, sectors, names).weights())
                .containsExactly(new double[] {0.25, 0.25, 0.3, 0.2}, within(NOISE));
    }

    @Test
    void aCapThatCanOnlyJustBeMetGivesEqualWeights() {
        assertThat(met(new double[] {0.7, 0.2, 0.07, 0.03}, single(BondFields.ISSUER, 0.25, each(4)))
                        .weights())
                .containsExactly(new double[] {0.25, 0.25, 0.25, 0.25}, within(NOISE));
    }

    @Test
    void sixCountriesCannotAllBeUnderFifteenPercent() {
        double[] weights = {0.5, 0.1, 0.1, 0.1, 0.1, 0.1};

        assertThat(new Capper().cap(weights, List.of(single(BondFields.COUNTRY, 0.15, each(6)))))
                .isInstanceOfSatisfying(
                        Capping.Infeasible.class,
                        outcome ->
                                assertThat(outcome.reason()).contains("needs at least 7 of them, and the index has 6"));
        assertThat(met(weights, cap(BondFields.COUNTRY, 0.15, null, Cap.WhenInfeasible.RELAX, each(6)))
                        .caps()
                        .get(0)
                        .limit())
                .isEqualTo(1.0 / 6);
    }

    @Test
    @Tag("soak")
    void capsThatContradictEachOtherAreInfeasibleOrRelaxedByTheLeastThatWillDo() {
        // The lone name can hold 30%, so the sector of the other three needs 70%.
        double[] weights = {0.25, 0.25, 0.25, 0.25};
        AppliedCap names = single(BondFields.ISSUER, 0.3, each(4));

        assertThat(new Capper().cap(weights, List.of(names, single(BondFields.COUNTRY, 0.6, 0, 0, 0, 1))))
                .isInstanceOf(Capping.Infeasible.class);
        Capping.Met relaxed =
                met(weights, names, cap(BondFields.COUNTRY, 0.6, null, Cap.WhenInfeasible.RELAX, 0, 0, 0, 1));
        assertThat(relaxed.caps().get(1).limit()).isCloseTo(0.7, within(1e-9));
        assertThat(relaxed.weights()[3]).isCloseTo(0.3, within(1e-9));
    }

    private static double[] randomWeights(int count, Random random) {
        double[] sizes = DoubleStream.generate(() -> Math.exp(1.5 * random.nextGaussian()))
                .limit(count)
                .toArray();
        return Arrays.stream(sizes)
                .map(size -> size / Arrays.stream(sizes).sum())
                .toArray();
    }

    private static DoubleStream groupWeights(AppliedCap cap, double[] weights) {
        GroupWeights totals = cap.grouping().total(weights);
        return IntStream.range(0, totals.size()).mapToDouble(totals::weight);
    }

    @Property(tries = 200, seed = "1")
    void weightsSumToOneAndObeyBothIssuerLimits(
            @ForAll long seed,
            @ForAll @IntRange(min = 14, max = 60) int issuers,
            @ForAll boolean someExempt,
            @ForAll Cap.Procedure procedure) {
        Random random = new Random(seed);
        double[] before = randomWeights(3 * issuers, random);
        int[] groups = IntStream.range(0, before.length)
                .map(bond -> someExempt && bond % 11 == 0 ? Grouping.EXEMPT : bond % issuers)
                .toArray();
        AppliedCap single = single(BondFields.ISSUER, 0.25, groups);
        Capping outcome = new Capper()
                .cap(
                        before,
                        List.of(
                                single,
                                cap(
                                        BondFields.ISSUER,
                                        0.5,
                                        new Cap.Concentration(0.05, 0.045, procedure, 0.45),
                                        Cap.WhenInfeasible.STOP,
                                        groups)));
        // That procedure gives nothing back to the large groups, so it needs many small ones.
        Assume.that(procedure != Cap.Procedure.SCALE_TOGETHER || issuers > 24);

        double[] after = ((Capping.Met) outcome).weights();
        assertThat(Arrays.stream(after).sum()).isCloseTo(1, within(NOISE));
        assertThat(groupWeights(single, after).max().orElseThrow()).isLessThan(0.25 + NOISE);
        assertThat(groupWeights(single, after)
                        .filter(weight -> weight > 0.05 - NOISE)
                        .sum())
                .isLessThan(0.5 + NOISE);
        for (int bond = issuers; bond < after.length; bond++) {
            if (groups[bond] == groups[bond - issuers]) {
                assertThat(after[bond] / before[bond])
                        .isCloseTo(after[bond - issuers] / before[bond - issuers], withinPercentage(1e-9));
            }
        }
    }

    @Property(tries = 60, seed = "2")
    void crossingCapsAllHold(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.21, max = 0.5) double byCountry,
            @ForAll @DoubleRange(min = 0.15, max = 0.3) double byIssuer) {
        double[] before = randomWeights(35, new Random(seed));
        AppliedCap countries = single(
                BondFields.COUNTRY,
                byCountry,
                IntStream.range(0, 35).map(bond -> bond % 5).toArray());
        AppliedCap issuers = single(
                BondFields.ISSUER,
                byIssuer,
                IntStream.range(0, 35).map(bond -> bond % 7).toArray());

        double[] after = met(before, countries, issuers).weights();

        assertThat(Arrays.stream(after).sum()).isCloseTo(1, within(NOISE));
        assertThat(groupWeights(countries, after).max().orElseThrow()).isLessThan(byCountry + NOISE);
        assertThat(groupWeights(issuers, after).max().orElseThrow()).isLessThan(byIssuer + NOISE);
        assertThat(met(before, issuers, countries).weights()).containsExactly(after, within(1e-9));
    }

    private static Capping concentrated(double[] weights, double singleLimit, Cap.Procedure procedure) {
        return new Capper()
                .cap(
                        weights,
                        List.of(
                                single(BondFields.ISSUER, singleLimit, each(weights.length)),
                                cap(
                                        BondFields.ISSUER,
                                        0.5,
                                        new Cap.Concentration(0.05, 0.045, procedure),
                                        Cap.WhenInfeasible.STOP,
                                        each(weights.length))));
    }

    @Property(tries = 300, seed = "3")
    void proRataStopsOnlyIfNoWeightsMeetBothLimits(
            @ForAll long seed,
            @ForAll @IntRange(min = 11, max = 19) int issuers,
            @ForAll @IntRange(min = 6, max = 30) int percent) {
        // With so many large issuers, the small ones hold anything under 5% each.
        boolean possible = IntStream.rangeClosed(0, 10)
                .anyMatch(large -> Math.min(50, large * percent) + 5 * (issuers - large) > 100);

        Capping outcome =
                concentrated(randomWeights(issuers, new Random(seed)), percent / 100.0, Cap.Procedure.PRO_RATA);

        assertThat(outcome).isInstanceOf(possible ? Capping.Met.class : Capping.Infeasible.class);
        if (outcome instanceof Capping.Met met) {
            assertThat(Arrays.stream(met.weights()).sum()).isCloseTo(1, within(NOISE));
            assertThat(Arrays.stream(met.weights()).max().orElseThrow()).isLessThan(percent / 100.0 + NOISE);
            assertThat(Arrays.stream(met.weights())
                            .filter(weight -> weight >= 0.05 - 1e-12)
                            .sum())
                    .isLessThan(0.5 + NOISE);
        }
    }

    @Test
    void aProcedureThatFindsNoRoomDoesNotClaimThatThereIsNone() {
        double[] weights = DoubleStream.concat(
                        DoubleStream.of(0.25, 0.25, 0.06),
                        DoubleStream.generate(() -> 0.044).limit(10))
                .toArray();

        assertThat(((Capping.Infeasible) concentrated(weights, 0.25, Cap.Procedure.SMALLEST_FIRST)).reason())
                .contains("some weights would", "procedure: pro-rata");
    }

    @Test
    void aGroupWithoutWeightDoesNotCountTowardsACap() {
        assertThat(((Capping.Infeasible) new Capper()
                                .cap(new double[] {1, 0, 0}, List.of(single(BondFields.ISSUER, 0.5, each(3)))))
                        .reason())
                .contains("needs at least 2", "only 1 with any weight, of 3");
    }

    @Test
    void capsThatFailOnlyTogetherAreBothNamedWithWhatTheyAllow() {
        // 34% for the first country's two names, and 30% for each of the others.
        List<AppliedCap> caps =
                List.of(single(BondFields.ISSUER, 0.3, each(4)), single(BondFields.COUNTRY, 0.34, 0, 0, 1, 2));

        assertThat(((Capping.Infeasible) new Capper().cap(new double[] {0.3, 0.3, 0.3, 0.1}, caps)).reason())
                .contains("issuer-cap and country-cap", "94%");
    }
}
