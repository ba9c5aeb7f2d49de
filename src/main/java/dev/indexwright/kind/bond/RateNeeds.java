package dev.indexwright.kind.bond;

import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.methodology.Publication;
import dev.indexwright.problem.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Finds every exchange rate that a rebalancing needs and lacks, so that all are named at once. */
final class RateNeeds {

    private final RunContext run;
    private final Set<String> possible = new TreeSet<>();

    RateNeeds(RunContext run) {
        this.run = run;
        run.data()
                .bonds()
                .allRows()
                .map(BondRow::currency)
                .filter(currency -> !currency.isEmpty())
                .forEach(possible::add);
        run.family().indices().forEach(index -> possible.addAll(index.currencies()));
        possible.remove(Publication.LOCAL);
    }

    void check(Chooser.Choice choice, List<Integer> indices) {
        if (possible.size() < 2 || !lacking(possible, choice).hasErrors()) {
            return;
        }
        Set<String> needed = new TreeSet<>();
        UnaryOperator<String> inForce = unit -> run.data()
                .rates()
                .redenominations()
                .inForce(unit, choice.dates().rebalance());
        for (int index : indices) {
            Set<String> meeting = choice.members().get(index).stream()
                    .mapToObj(bond -> inForce.apply(choice.row(bond).currency()))
                    .collect(Collectors.toCollection(HashSet::new));
            if (meeting.size() > 1) {
                needed.addAll(meeting);
            }
            for (String published : meeting.isEmpty()
                    ? List.<String>of()
                    : run.family().indices().get(index).currencies()) {
                if (!published.equals(Publication.LOCAL) && !meeting.equals(Set.of(inForce.apply(published)))) {
                    needed.add(published);
                    needed.addAll(meeting);
                }
            }
        }
        lacking(needed, choice).throwIfErrors();
    }

    private Problems lacking(Set<String> currencies, Chooser.Choice choice) {
        Problems problems = new Problems();
        currencies.forEach(currency -> problems.attempt(
                () -> run.data().rates().on(currency, choice.dates().rebalance())));
        return problems;
    }
}
