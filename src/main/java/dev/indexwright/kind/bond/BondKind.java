package dev.indexwright.kind.bond;

import dev.indexwright.formula.Scope;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Document;
import dev.indexwright.kind.Kind;
import dev.indexwright.kind.Sample;
import dev.indexwright.kind.bond.data.BondTables;
import dev.indexwright.kind.bond.sample.GlobalSample;
import dev.indexwright.kind.bond.sample.MunicipalSample;
import dev.indexwright.kind.bond.sample.SovereignSample;
import dev.indexwright.kind.bond.steps.BondSteps;
import dev.indexwright.methodology.read.EditionReader;
import dev.indexwright.result.Analytics;
import dev.indexwright.result.ShortYield;
import dev.indexwright.table.TableFormat;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Families of bond indices. */
public final class BondKind implements Kind.WithAnalytics {
    @Override
    public String keyword() {
        return "bond";
    }

    @Override
    public List<String> keys() {
        return Stream.concat(
                        EditionReader.KEYS.stream(),
                        Stream.of(
                                "cash",
                                "cash_rate",
                                "settlement",
                                "entry_price",
                                "accrual",
                                "partial_redemptions",
                                "sub_index_weights",
                                "capping_prices",
                                "effective_maturity",
                                "short_yield",
                                "statistics_rating",
                                "defaults"))
                .toList();
    }

    @Override
    public List<BondFamily> read(Document document) {
        return new BondFamilyReader(document.problems(), document.filesRead())
                .read(document.editions()).stream().toList();
    }

    @Override
    public List<TableFormat> tables() {
        return BondTables.formats(BondCalculator.conventions(Optional.empty()));
    }

    @Override
    public Optional<Scope> scope() {
        return Optional.of(BondNames.STANDARD);
    }

    @Override
    public List<Sample> samples() {
        return List.of(
                new Sample("bond", "municipal bonds", (spec, out) -> new MunicipalSample(spec).write(out)),
                new Sample(
                        "sovereign",
                        "African government bonds, with exchange rates",
                        (spec, out) -> new SovereignSample(spec).write(out)),
                new Sample(
                        "global-bonds",
                        "corporate and government bonds of every coupon type, with their series",
                        (spec, out) -> new GlobalSample(spec).write(out)));
    }

    @Override
    public String templateSample() {
        return "global-bonds";
    }

    @Override
    public List<Class<?>> steps() {
        return List.of(BondSteps.class);
    }

    @Override
    public Analytics analytics(
            Optional<Definition> methodology,
            Path data,
            LocalDate day,
            Optional<LocalDate> settlement,
            Optional<ShortYield> shortYield) {
        return AnalyticsSheet.of(methodology, data, day, settlement, shortYield);
    }
}
