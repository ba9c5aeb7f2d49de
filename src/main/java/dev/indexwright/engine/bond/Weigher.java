package dev.indexwright.engine.bond;

import dev.indexwright.calc.bond.BondTerms;
import dev.indexwright.calc.capping.Grouping;
import dev.indexwright.data.BondRow;
import dev.indexwright.data.LastPrices;
import dev.indexwright.engine.WarningLog;
import dev.indexwright.engine.capping.AppliedCap;
import dev.indexwright.engine.capping.Capper;
import dev.indexwright.engine.capping.Capping;
import dev.indexwright.field.BondFields;
import dev.indexwright.methodology.BondEdition;
import dev.indexwright.methodology.BondSettings;
import dev.indexwright.methodology.Cap;
import dev.indexwright.result.StoppedIndex;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the bonds that were chosen into positions and capped baskets. */
final class Weigher {

    private final RunContext run;
    private final Capper capper = new Capper();
    private final BitSet flaggedCoupons = new BitSet();

    Weigher(RunContext run) {
        this.run = run;
    }

    Portfolio weigh(Chooser.Choice choice, List<Integer> indices) {
        BondEdition edition = choice.edition();
        boolean fromParent = edition.settings().subIndexWeights() == BondSettings.SubIndexWeights.PARENT;
        SortedSet<Integer> needed = new TreeSet<>(indices);
        if (fromParent) {
            indices.forEach(index ->
                    IntStream.iterate(index, at -> at >= 0, edition::parentOf).forEach(needed::add));
        }
        BitSet held = new BitSet();
        needed.forEach(index -> held.or(choice.selection().members(index)));
        int[] bonds = held.stream().toArray();
        List<Position> positions = positions(choice, bonds);
        Map<Integer, Basket> baskets = new TreeMap<>();
        Map<Integer, StoppedIndex> stopped = new TreeMap<>();
        for (int index : needed) {
            int parent = fromParent ? edition.parentOf(index) : -1;
            Basket basket = new Basket(
                    index,
                    positions,
                    choice.selection().members(index).stream()
                            .map(bond -> Arrays.binarySearch(bonds, bond))
                            .toArray());
            StoppedIndex parentStop = stopped.get(parent);
            if (parentStop != null) {
                stopped.put(
                        index,
                        new StoppedIndex(
                                run.indexId(index),
                                parentStop.date(),
                                parentStop.rule(),
                                "it takes its weights from " + parentStop.index() + ", which has stopped"));
            } else {
                cap(
                        choice,
                        inherit(basket, baskets.get(parent)),
                        capped -> baskets.put(index, capped),
                        stop -> stopped.put(index, stop));
            }
        }
        baskets.keySet().retainAll(indices);
        stopped.keySet().retainAll(indices);
        Portfolio portfolio = new Portfolio(
                choice.dates(),
                edition.settings(),
                positions,
                List.copyOf(baskets.values()),
                List.copyOf(stopped.values()));
        flag(choice, portfolio);
        return portfolio;
    }

    private List<Position> positions(Chooser.Choice choice, int[] bonds) {
        RebalancingDates dates = choice.dates();
        LastPrices prices = run.market().atReference(dates);
        LocalDate close = run.accrualDate(dates.rebalance());
        LocalDate reference = run.accrualDate(dates.reference());
        List<Position> positions = new ArrayList<>(bonds.length);
        for (int bond : bonds) {
            BondRow row = choice.selection().row(bond);
            BondTerms terms = run.data().instruments().terms(bond, row);
            double face = run.data().repayments().faceHeld(bond, row, close);
            double dirty = run.market().price(prices, bond, dates.reference()) + terms.accrued(reference);
            positions.add(new Position(bond, row, terms, row.currency(), face, face * dirty / 100));
        }
        return positions;
    }

    private static Basket inherit(Basket basket, @Nullable Basket parent) {
        return parent == null
                ? basket
                : basket.with(
                        IntStream.range(0, basket.size())
                                .mapToDouble(member -> parent.awf(parent.memberAt(basket.slot(member))))
                                .toArray(),
                        List.of());
    }

    private void cap(Chooser.Choice choice, Basket basket, Consumer<Basket> capped, Consumer<StoppedIndex> stopped) {
        CappingValues values = new CappingValues(run, choice.dates(), basket);
        double[] start = values.weights();
        List<Cap> caps = choice.edition().capsOn(choice.edition().indices().get(basket.index()));
        List<AppliedCap> grouped = new ArrayList<>();
        for (Cap cap : Arrays.stream(start).sum() > 0 ? caps : List.<Cap>of()) {
            IntFunction<@Nullable String> groupOfBond = choice.selection().groups(cap, basket.index());
            grouped.add(new AppliedCap(
                    cap,
                    Grouping.of(
                            basket.size(),
                            member -> groupOfBond.apply(basket.position(member).bond()))));
        }
        Capping outcome = capper.cap(start, grouped);
        if (outcome instanceof Capping.Met met) {
            double[] uncapped = values.uncapped();
            double[] awf = new double[basket.size()];
            Arrays.setAll(awf, member -> uncapped[member] == 0 ? 1 : met.weights()[member] / uncapped[member]);
            capped.accept(basket.with(awf, met.caps()));
        } else if (outcome instanceof Capping.Infeasible infeasible) {
            stopped.accept(new StoppedIndex(
                    run.indexId(basket.index()),
                    choice.dates().rebalance(),
                    infeasible.cap().clause().id(),
                    infeasible.reason()));
        }
    }

    private void flag(Chooser.Choice choice, Portfolio portfolio) {
        LocalDate day = choice.dates().rebalance();
        WarningLog warnings = run.warnings();
        portfolio
                .stopped()
                .forEach(stop -> warnings.add(day, stop.index(), "", Warning.Type.STOPPED_INDEX, stop.reason()));
        BitSet lackingData = new BitSet();
        for (Basket basket : portfolio.baskets()) {
            String index = run.indexId(basket.index());
            if (basket.size() == 0) {
                warnings.add(
                        day,
                        index,
                        "",
                        Warning.Type.EMPTY_INDEX,
                        "no bond is eligible, so the index stays flat until the next rebalancing");
            }
            basket.caps().stream()
                    .filter(AppliedCap::isRelaxed)
                    .forEach(cap -> warnings.add(
                            day,
                            index,
                            "",
                            Warning.Type.RELAXED_CAP,
                            "%s cannot be met at %s, and is relaxed to %s"
                                    .formatted(
                                            cap.cap().clause().id(),
                                            Numbers.percent(cap.cap().limit()),
                                            Numbers.percent(cap.limit()))));
            BitSet out = choice.selection().outForMissingData(basket.index());
            out.andNot(lackingData);
            lackingData.or(out);
            out.stream()
                    .forEach(bond -> choice.selection()
                            .failures(basket.index(), bond)
                            .limit(1)
                            .forEach(rule -> warnings.add(
                                    day,
                                    rule.index(),
                                    run.data().bonds().id(bond),
                                    Warning.Type.MISSING_DATA,
                                    "kept out by rule " + rule.rule() + " only because " + rule.detail())));
        }
        portfolio.positions().forEach(position -> flagAssumedCoupon(position, day));
    }

    /** Once for each bond: the data cannot say what such a bond really pays. */
    private void flagAssumedCoupon(Position position, LocalDate day) {
        String type = position.row().text(BondFields.COUPON_TYPE);
        boolean hasRates = run.data().instruments().hasSteps(position.bond());
        String assumption = switch (type) {
            case "inflation-linked" -> "is valued in real terms, without its inflation uplift";
            case "floating", "step" ->
                hasRates ? "" : "has no rows in the coupons table, so its coupon is taken as fixed";
            case "fixed-to-float" ->
                hasRates
                                || !(position.row().value(BondFields.FLOAT_DATE)
                                        < day.plusMonths(1).toEpochDay())
                        ? ""
                        : "has no rows in the coupons table, so its fixed coupon runs on past the float date";
            default -> "";
        };
        if (!assumption.isEmpty() && !flaggedCoupons.get(position.bond())) {
            flaggedCoupons.set(position.bond());
            run.warnings()
                    .add(
                            day,
                            "",
                            position.row().id(),
                            Warning.Type.ASSUMED_COUPON,
                            "this " + type + " bond " + assumption);
        }
    }
}
