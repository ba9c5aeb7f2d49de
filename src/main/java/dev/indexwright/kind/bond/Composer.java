package dev.indexwright.kind.bond;

import dev.indexwright.construction.selection.Selection;
import dev.indexwright.construction.selection.Workings;
import dev.indexwright.field.Rating;
import dev.indexwright.formula.Formula;
import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.result.CapEffect;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.Decision;
import dev.indexwright.result.KnownBond;
import dev.indexwright.result.RuleTrace;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes one rebalancing's baskets: constituents, changes and what the caps did. */
final class Composer {

    private final RunContext run;
    private final Chooser.Choice choice;
    private final @Nullable Valuation opening;
    private final Constituents.Holdings holdings;

    /** There is no opening valuation while the rebalancing date's prices are still to come. */
    Composer(RunContext run, Chooser.Choice choice, Positions positions, @Nullable Valuation opening) {
        this.holdings =
                new Constituents.Holdings(positions, slot -> opening == null ? Double.NaN : opening.price(slot));
        this.run = run;
        this.choice = choice;
        this.opening = opening;
    }

    Composition compose(Basket basket) {
        int index = basket.index();
        CappingValues values = new CappingValues(run, choice.dates(), basket);
        List<CapEffect> caps = basket.caps().stream()
                .map(cap -> cap.effect(values.uncapped(), values.weights()))
                .toList();
        return new Composition(
                run.indexId(index),
                choice.edition().indices().get(index).name(),
                choice.dates(),
                choice.selection().funnel(index),
                constituents(basket),
                changes(index),
                caps,
                new Workings(choice.selection()).columns(index));
    }

    List<Constituent> constituents(Basket basket) {
        LocalDate pricing = choice.dates().pricing();
        Positions positions = basket.positions();
        double[] uncapped = basket.uncappedWeights(positions::referenceValue, run.market(), pricing);
        double[] capped = basket.weights(positions::referenceValue, run.market(), pricing);
        double[] weights = opening == null
                ? DoubleStream.generate(() -> Double.NaN).limit(basket.size()).toArray()
                : opening.weights(basket);
        return new Constituents(holdings, basket, uncapped, capped, weights);
    }

    private List<Decision> changes(int index) {
        BitSet now = choice.members().get(index);
        BitSet changed = (BitSet) now.clone();
        changed.xor(choice.held().get(index));
        return changed.stream()
                .mapToObj(bond -> now.get(bond)
                        ? decision(index, bond, Decision.Outcome.ADDED)
                        : refusals(index, bond, Decision.Outcome.DELETED)
                                .findFirst()
                                .orElseThrow())
                .toList();
    }

    List<KnownBond> known() {
        Selection selection = choice.selection();
        IntFunction<@Nullable Rating> ratings = choice.ratings(new Formula.Supplied(BondNames.LOWEST_RATING));
        return selection.known().stream()
                .mapToObj(bond -> {
                    BondRow row = choice.row(bond);
                    return new KnownBond(
                            row.id(),
                            row.name(),
                            row.currency(),
                            row.value(BondFields.COUPON),
                            row.date(BondFields.MATURITY),
                            row.value(BondFields.PAR),
                            Objects.toString(ratings.apply(bond), ""));
                })
                .toList();
    }

    /** One for each bond that is in, and one for each rule that a known bond fails. */
    Stream<Decision> decisions(int index) {
        BitSet members = choice.members().get(index);
        return choice.selection().known().stream()
                .boxed()
                .flatMap(bond -> members.get(bond)
                        ? Stream.of(decision(index, bond, Decision.Outcome.INCLUDED))
                        : refusals(index, bond, Decision.Outcome.EXCLUDED));
    }

    /** Why a bond that is in is in. */
    String grounds(int index, int bond) {
        return grounds(index, choice.selection().waiver(index, bond));
    }

    private String grounds(int index, Optional<RuleTrace> waiver) {
        return waiver.map(RuleTrace::detail)
                .map(waived -> "its failures are " + waived)
                .orElse(
                        choice.selection().keepsMembers(index)
                                ? "the members stay, and are only weighted again"
                                : "it passes every rule");
    }

    private Decision decision(int index, int bond, Decision.Outcome outcome) {
        Optional<RuleTrace> waiver = choice.selection().waiver(index, bond);
        return decision(index, bond, outcome, waiver.isPresent() ? "committee" : "", "", grounds(index, waiver));
    }

    Stream<Decision> refusals(int index, int bond, Decision.Outcome outcome) {
        if (!choice.selection().isKnown(bond)) {
            LocalDate firstKnown = run.data().bonds().rows(bond).get(0).asOf();
            return Stream.of(decision(
                    index,
                    bond,
                    outcome,
                    "built-in:known",
                    "",
                    "its first row is as of " + firstKnown + ", after the reference date "
                            + choice.dates().reference()));
        }
        return choice.selection()
                .failures(index, bond)
                .map(rule -> decision(index, bond, outcome, rule.rule(), rule.index(), rule.detail()));
    }

    private Decision decision(int index, int bond, Decision.Outcome outcome, String rule, String owner, String detail) {
        return new Decision(
                choice.dates().rebalance(),
                run.indexId(index),
                run.data().bonds().id(bond, choice.dates().reference()),
                outcome,
                rule,
                owner,
                detail);
    }
}
