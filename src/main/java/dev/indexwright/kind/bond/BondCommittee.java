package dev.indexwright.kind.bond;

import dev.indexwright.committee.Committee;
import dev.indexwright.committee.CommitteeReader;
import dev.indexwright.committee.Minute;
import dev.indexwright.committee.Ruling;
import dev.indexwright.kind.bond.data.Bonds;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.schedule.ScheduleRules;
import dev.indexwright.table.DataFolder;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Checks the committee's decisions against a bond family and its data. */
final class BondCommittee {

    private BondCommittee() {}

    /** With each index named by its id, whatever the table called it. */
    static Committee read(BondFamily family, DataFolder folder, Problems problems) {
        List<Minute> minutes = new ArrayList<>();
        CommitteeReader.read(folder, problems)
                .forEach(minute -> problems.check(() -> minutes.add(resolved(minute, family))));
        Committee committee = new Committee(minutes);
        ScheduleRules.check(
                family.withCalendar(committee.amend(family.calendar())).timetable(), committee, problems);
        return committee;
    }

    private static Minute resolved(Minute minute, BondFamily family) {
        CommitteeDecision decision = minute.decision();
        if (Numbers.decimal(decision.value()) < 0) {
            throw minute.error("a bond's price cannot be negative", "");
        }
        if (decision.index().isEmpty()) {
            return minute;
        }
        String index = family.find(decision.index())
                .orElseThrow(() -> minute.error(
                        "the methodology has no index '" + decision.index() + "'", family.hint(decision.index())))
                .id();
        return minute.about(
                index,
                Stream.iterate(
                                family.index(index).parent(),
                                parent -> !parent.isEmpty(),
                                parent -> family.index(parent).parent())
                        .toList(),
                decision.id());
    }

    /** A decision that names no known bond is an error, for ignoring it would overrule the committee. */
    static Committee about(Bonds bonds, Committee committee, Problems problems) {
        committee.minutes().stream()
                .filter(minute -> !minute.decision().id().isEmpty()
                        && bonds.number(minute.decision().id()) < 0)
                .forEach(minute -> problems.error(
                        minute.location(),
                        "bond '" + minute.decision().id() + "' is not in the bonds table",
                        bonds.hint(minute.decision().id())));
        return new Committee(committee.minutes().stream()
                .map(minute -> bonds.number(minute.subject()) < 0
                        ? minute
                        : minute.withSubject(bonds.firstId(bonds.number(minute.subject()))))
                .toList());
    }

    /** By day and bond. Where two decisions cover a day, the later stands. */
    static NavigableMap<LocalDate, Map<Integer, Double>> prices(Committee committee, Bonds bonds) {
        NavigableMap<LocalDate, Map<Integer, Double>> prices = new TreeMap<>();
        for (Ruling.Price price : committee.rulings(Ruling.Price.class)) {
            price.days()
                    .forEach(day -> prices.computeIfAbsent(day, key -> new HashMap<>())
                            .put(bonds.number(price.decision().id()), price.price()));
        }
        return prices;
    }
}
