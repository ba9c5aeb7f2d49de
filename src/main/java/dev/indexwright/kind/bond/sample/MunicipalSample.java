package dev.indexwright.kind.bond.sample;

import dev.indexwright.kind.SampleSpec;
import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.output.CsvFile;
import dev.indexwright.output.OutputFolder;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/** Invents a municipal bond market, with new issues, maturities, calls, downgrades and the odd missing price. */
public final class MunicipalSample {

    private static final double SPOILT_SHARE = 0.2;
    private static final double NEW_ISSUES_A_YEAR = 0.12;
    private static final double EVENTS_A_YEAR = 0.08;

    private final SampleSpec spec;
    private final Random random;

    public MunicipalSample(SampleSpec spec) {
        this.spec = spec;
        this.random = new Random(spec.seed());
    }

    public String write(OutputFolder out) {
        List<LocalDate> priceDays = CalendarReader.named("sifma").businessDays(spec.firstPriceDay(), spec.to());
        CsvFile bonds = out.csv("bonds.csv", MunicipalBond.COLUMNS);
        CsvFile members = out.csv("members.csv", "id");
        CsvFile redemptions = out.csv("redemptions.csv", "id", "date", "fraction", "price");
        List<PriceModel.Priced> priced = new ArrayList<>();
        for (int number = 0; number < spec.size(); number++) {
            MunicipalBond bond = invent(number);
            if (random.nextDouble() < SPOILT_SHARE) {
                bond.spoil(random, spec.flawless());
            } else if (bond.issued.isBefore(spec.from().minusMonths(1))) {
                members.text(bond.id).end();
            }
            bond.write(bonds);
            LocalDate firstDay = bond.asOf;
            if (happens(EVENTS_A_YEAR)) {
                befall(bond, bonds, redemptions);
            }
            priced.add(new PriceModel.Priced(
                    bond.id,
                    bond.coupon,
                    bond.spread,
                    firstDay,
                    bond.firstCall(),
                    Objects.requireNonNullElse(bond.called, bond.maturity)));
        }
        long prices = new PriceModel(spec, random).write(priced, priceDays, out);
        return Numbers.count(spec.size(), "invented municipal bond") + " and " + Numbers.count(prices, "price");
    }

    /** Every fifth bond is short, so that even a small sample has enough issuers for the short indices' caps. */
    private MunicipalBond invent(int number) {
        LocalDate issued =
                happens(NEW_ISSUES_A_YEAR) ? spec.anyDay(random) : spec.from().minusDays(40 + random.nextInt(3600));
        int months = number % 5 == 0 ? 2 + random.nextInt(58) : 12 + random.nextInt(348);
        LocalDate maturity = Collections.max(List.of(issued, spec.from()))
                .plusMonths(months)
                .withDayOfMonth(random.nextBoolean() ? 1 : 15);
        return new MunicipalBond(number, spec.size(), issued, maturity, random);
    }

    private void befall(MunicipalBond bond, CsvFile bonds, CsvFile redemptions) {
        LocalDate day = spec.anyDay(random);
        if (!day.isAfter(bond.issued) || !day.plusMonths(3).isBefore(bond.maturity)) {
            return;
        }
        bond.asOf = day;
        switch (random.nextInt(3)) {
            case 0 ->
                redemptions.text(bond.id).date(day).number(0.6).number(100).end();
            case 1 -> {
                bond.ratingMoodys = "Ba1";
                bond.write(bonds);
            }
            default -> {
                bond.called = day.plusDays(45);
                bond.write(bonds);
            }
        }
    }

    private boolean happens(double timesAYear) {
        double expected = timesAYear * spec.days() / 365;
        return random.nextDouble() < expected / (1 + expected);
    }
}
