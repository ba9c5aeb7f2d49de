package dev.indexwright.holding;

import dev.indexwright.committee.Committee;
import dev.indexwright.committee.CommitteeReader;
import dev.indexwright.committee.Minute;
import dev.indexwright.committee.Ruling;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.Tables;
import dev.indexwright.methodology.Edition;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.schedule.RebalancingEvent;
import dev.indexwright.schedule.ScheduleRules;
import dev.indexwright.schedule.Timetable;
import dev.indexwright.securities.Securities;
import dev.indexwright.text.Numbers;
import dev.indexwright.universe.SecurityTable;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Checks the committee's decisions against a family that holds securities, and against its data. */
public final class HoldingCommittee {
    private HoldingCommittee() {}

    /** A decision that names no known security is an error, for ignoring it would overrule the committee. */
    public static Committee read(HoldingFamily family, Inputs inputs, Securities<?> securities) {
        Problems problems = inputs.problems();
        List<Minute> minutes = problems.attempt(
                        () -> read(family, inputs.decisions().get(), problems))
                .orElse(Committee.NONE)
                .minutes();
        minutes.stream()
                .filter(minute -> !minute.decision().id().isEmpty()
                        && securities.number(minute.decision().id()) < 0)
                .forEach(minute -> problems.error(
                        minute.location(),
                        securities.lacks(minute.decision().id()),
                        securities.hint(minute.decision().id())));
        return new Committee(minutes.stream()
                .map(minute -> securities.number(minute.subject()) < 0
                        ? minute
                        : minute.withSubject(securities.firstId(securities.number(minute.subject()))))
                .toList());
    }

    /** As {@link HoldingFamily#rebalancings}. */
    public static List<RebalancingEvent> rebalancings(
            HoldingFamily family, Optional<Path> data, LocalDate from, LocalDate to) {
        Problems problems = new Problems();
        Committee committee = data.map(
                        path -> read(family, CommitteeReader.read(Tables.folder(path), problems), problems))
                .orElse(Committee.NONE);
        problems.throwIfErrors();
        return ScheduleRules.rebalancings(timetable(family, committee), committee, from, to);
    }

    /** With each index named by its id, whatever the table called it. */
    private static Committee read(HoldingFamily family, List<Minute> written, Problems problems) {
        List<Minute> minutes = new ArrayList<>();
        written.forEach(minute -> problems.check(() -> minutes.add(resolved(minute, family))));
        Committee committee = new Committee(minutes);
        ScheduleRules.check(timetable(family, committee), committee, problems);
        return committee;
    }

    private static Timetable timetable(HoldingFamily family, Committee committee) {
        return new Timetable(committee.amend(family.calendar()), family.editions());
    }

    private static Minute resolved(Minute minute, HoldingFamily family) {
        CommitteeDecision decision = minute.decision();
        if (Numbers.decimal(decision.value()) < 0) {
            throw minute.error("a " + family.assetClass().noun() + "'s price cannot be negative", "");
        }
        if (decision.index().isEmpty()) {
            return minute;
        }
        List<String> lineage = family.editions()
                .latest()
                .lineage(family.position(decision.index(), minute.location()))
                .mapToObj(index -> family.indices().get(index).id())
                .toList();
        return minute.about(lineage.get(0), lineage.subList(1, lineage.size()), decision.id());
    }

    /** By day and security. Where two decisions cover a day, the later stands. */
    public static NavigableMap<LocalDate, Map<Integer, Double>> prices(Committee committee, SecurityTable securities) {
        NavigableMap<LocalDate, Map<Integer, Double>> prices = new TreeMap<>();
        for (Ruling.Price price : committee.rulings(Ruling.Price.class)) {
            price.days()
                    .forEach(day -> prices.computeIfAbsent(day, key -> new HashMap<>())
                            .put(securities.number(price.decision().id()), price.price()));
        }
        return prices;
    }

    /** Whether a removal is from an index: it names none, that one, or a parent. */
    public static boolean reaches(Ruling.Exit exit, int index, Edition edition) {
        String from = exit.decision().index();
        return from.isEmpty()
                || edition.lineage(index)
                        .anyMatch(at -> edition.indices().get(at).id().equals(from));
    }
}
