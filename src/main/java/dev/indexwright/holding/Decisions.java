package dev.indexwright.holding;

import dev.indexwright.calc.BitSets;
import dev.indexwright.construction.selection.Roster;
import dev.indexwright.construction.selection.RuleFailure;
import dev.indexwright.construction.selection.Selection;
import dev.indexwright.construction.selection.Workings;
import dev.indexwright.kind.Absence;
import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.CapEffect;
import dev.indexwright.result.Composition;
import dev.indexwright.result.Constituent;
import dev.indexwright.result.Decision;
import dev.indexwright.result.RuleTrace;
import dev.indexwright.result.StoppedIndex;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts into words what one rebalancing did with each security, and flags what it had to assume. */
public record Decisions(HoldingRun run, Roster.Choice choice) {
    /** A member's place in a weighted index. */
    public record Place(Constituent constituent, List<CapEffect> caps, double weightByMarketValue) {}

    private Selection selection() {
        return choice.selection();
    }

    private RebalancingDates dates() {
        return selection().dates();
    }

    private String name(int index) {
        return selection().edition().indices().get(index).name();
    }

    public Composition compose(int index, List<Constituent> constituents, List<CapEffect> caps) {
        BitSet now = choice.members().get(index);
        BitSet changed = (BitSet) now.clone();
        changed.xor(choice.held().get(index));
        List<Decision> changes = changed.stream()
                .mapToObj(security -> now.get(security)
                        ? admission(index, security, Decision.Outcome.ADDED)
                        : refusal(index, security, Decision.Outcome.DELETED))
                .toList();
        return new Composition(
                run.indexId(index),
                name(index),
                dates(),
                selection().funnel(index),
                constituents,
                changes,
                caps,
                new Workings(selection()).columns(index));
    }

    /** One for each security that is in, and one for each rule that a known security fails. */
    void all(int index, Consumer<Decision> decisions) {
        BitSet members = choice.members().get(index);
        for (int security : BitSets.numbers(selection().known())) {
            if (members.get(security)) {
                decisions.accept(admission(index, security, Decision.Outcome.INCLUDED));
            } else {
                selection()
                        .failures(index, security)
                        .forEach(rule -> decisions.accept(decision(
                                index, security, Decision.Outcome.EXCLUDED, rule.rule(), rule.index(), rule.detail())));
            }
        }
    }

    private Decision admission(int index, int security, Decision.Outcome outcome) {
        Optional<RuleTrace> waiver = selection().waiver(index, security);
        String grounds = waiver.map(RuleTrace::detail)
                .map(waived -> "its failures are " + waived)
                .orElse(
                        selection().keepsMembers(index)
                                ? "the members stay, and are only weighted again"
                                : "it passes every rule");
        return decision(index, security, outcome, waiver.isPresent() ? "committee" : "", "", grounds);
    }

    /** By the first rule that keeps the security out. */
    public Decision refusal(int index, int security, Decision.Outcome outcome) {
        if (!selection().isKnown(security)) {
            LocalDate firstKnown = run.securities().rows(security).get(0).asOf();
            return decision(
                    index,
                    security,
                    outcome,
                    "built-in:known",
                    "",
                    "its first row is as of " + firstKnown + ", after the reference date " + dates().reference());
        }
        RuleFailure rule = selection().firstFailure(index, security);
        return decision(index, security, outcome, rule.rule(), rule.index(), rule.detail());
    }

    private Decision decision(
            int index, int security, Decision.Outcome outcome, String rule, String owner, String detail) {
        return new Decision(
                dates().rebalance(),
                run.indexId(index),
                run.securities().id(security, dates().reference()),
                outcome,
                rule,
                owner,
                detail);
    }

    /** Adds, for each of the absences that is of this rebalancing, the first rule that keeps the security out; or for one that is in after all, what the rules saw. */
    public void explain(RebalancingEvent event, List<Absence> absences, Map<Absence, Decision> reasons) {
        Map<String, Integer> positions = new HashMap<>();
        for (Absence absence : absences) {
            int index = positions.computeIfAbsent(absence.index(), run.family()::position);
            if (absence.rebalanceDate().equals(event.day()) && event.indices().contains(index)) {
                reason(index, absence).ifPresent(reason -> reasons.put(absence, reason));
            }
        }
    }

    /** For an absence from this rebalancing of an index. */
    public Optional<Decision> reason(int index, Absence absence) {
        int security = run.securities().number(absence.id());
        if (security < 0) {
            return Optional.of(new Decision(
                    dates().rebalance(),
                    absence.index(),
                    absence.id(),
                    Decision.Outcome.EXCLUDED,
                    "built-in:known",
                    "",
                    "it is not in our " + run.securities().name() + " table"));
        }
        if (!choice.members().get(index).get(security)) {
            return selection().admits(index, security)
                    ? Optional.empty()
                    : Optional.of(refusal(index, security, Decision.Outcome.EXCLUDED));
        }
        Decision admitted = admission(index, security, Decision.Outcome.INCLUDED);
        String seen = (selection().isKnown(security)
                        ? selection().trace(index, security).stream()
                        : Stream.<RuleTrace>empty())
                .filter(rule -> !rule.rule().startsWith("built-in:"))
                .map(rule -> rule.rule() + ": " + rule.detail())
                .collect(Collectors.joining("; "));
        return Optional.of(decision(
                index,
                security,
                Decision.Outcome.INCLUDED,
                admitted.rule(),
                "",
                admitted.detail() + (seen.isEmpty() ? "" : " (" + seen + ")")));
    }

    /** There is no place for a security that is out, or in an index that could not be weighted. */
    BondExplanation.Membership membership(int index, int security, Optional<Place> place, List<StoppedIndex> stopped) {
        boolean included = choice.members().get(index).get(security);
        boolean wasMember = choice.held().get(index).get(security);
        boolean known = selection().isKnown(security);
        Workings workings = new Workings(selection());
        String stop = stopped.stream()
                .filter(one -> one.index().equals(run.indexId(index)))
                .map(one -> ", but the index stops, because " + one.reason())
                .findFirst()
                .orElse("");
        String summary = included
                ? (wasMember ? "stays in" : "is added") + ": "
                        + admission(index, security, Decision.Outcome.INCLUDED).detail() + stop
                : (wasMember ? "is deleted" : "stays out")
                        + byRule(refusal(index, security, Decision.Outcome.EXCLUDED));
        return new BondExplanation.Membership(
                run.indexId(index),
                name(index),
                included,
                wasMember,
                summary,
                known ? selection().trace(index, security) : List.of(),
                place.map(Place::constituent).orElse(null),
                place.map(Place::caps).orElse(List.of()),
                known ? workings.measures(index, security) : List.of(),
                place.flatMap(held -> workings.weight(index, security, held.weightByMarketValue()))
                        .orElse(null));
    }

    private static String byRule(Decision refusal) {
        return " by rule " + refusal.rule() + ": " + refusal.detail();
    }
}
