package dev.indexwright.kind.futures;

import dev.indexwright.committee.Committee;
import dev.indexwright.committee.Minute;
import dev.indexwright.committee.Ruling;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.futures.data.Contract;
import dev.indexwright.kind.futures.data.FuturesData;
import dev.indexwright.kind.futures.data.Product;
import dev.indexwright.methodology.Listing;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Checks the committee's decisions against a family of futures indices, and looks up its choices of contracts. */
final class FuturesCommittee {
    private FuturesCommittee() {}

    /** Each contract gets its one spelling, and each of the committee's prices goes into the data. */
    static Committee read(FuturesFamily family, Inputs inputs, FuturesData data) {
        List<Minute> minutes = inputs.decisions().get().stream()
                .flatMap(minute -> inputs.problems().attempt(() -> resolved(minute, family)).stream())
                .toList();
        Committee committee = new Committee(minutes);
        committee.rulings(Ruling.Price.class).forEach(price -> {
            Contract contract = contract(price.decision());
            Product product = data.product(contract.root());
            // A decision that reaches past the data must not make days for the run.
            price.days()
                    .filter(day -> product.days().ceiling(day) != null)
                    .forEach(day -> product.price(contract.month(), day, price.price()));
        });
        return committee;
    }

    private static Minute resolved(Minute minute, FuturesFamily family) {
        CommitteeDecision decision = minute.decision();
        if (decision.id().isEmpty()) {
            return minute;
        }
        Optional<FuturesIndex> index = family.indices().stream()
                .filter(each -> each.listing().answersTo(decision.index()))
                .findFirst();
        if (index.isEmpty() && !decision.index().isEmpty()) {
            throw minute.error(
                    "the methodology has no futures index '" + decision.index() + "'",
                    Listing.hint(decision.index(), family.listings()));
        }
        Contract named = Contract.parse(decision.id(), decision.date())
                .orElseThrow(() -> minute.error(
                        "'" + decision.id() + "' is not a contract",
                        "write its root and its month, like CL 2020-07 or CLN20"));
        List<String> roots = index.map(one -> List.of(one.root())).orElse(family.roots());
        String root = named.root().isEmpty() && roots.size() == 1 ? roots.get(0) : named.root();
        if (!roots.contains(root)) {
            throw minute.error(
                    "'" + decision.id() + "' is not a contract of " + String.join(" or ", roots),
                    "write it like " + new Contract(roots.get(0), named.month()));
        }
        if (decision.action() == CommitteeDecision.Action.HOLD && share(decision) < 0) {
            throw minute.error("a contract's share cannot be negative", "");
        }
        return minute.about(
                index.map(one -> one.listing().id()).orElse(""),
                List.of(),
                new Contract(root, named.month()).toString());
    }

    private static Contract contract(CommitteeDecision decision) {
        return Contract.parse(decision.id(), decision.date()).orElseThrow();
    }

    private static double share(CommitteeDecision decision) {
        return decision.value().isEmpty() ? 1 : Numbers.decimal(decision.value());
    }

    /** The choices that are in force for an index at each close. Throws unless the shares of each decision make a whole. */
    static Map<LocalDate, List<RollFacts.CommitteeChoice>> choices(
            Committee committee, FuturesIndex index, List<LocalDate> days) {
        Map<LocalDate, List<Minute>> byDate = committee.minutes().stream()
                .filter(minute -> minute.decision().action() == CommitteeDecision.Action.HOLD
                        && contract(minute.decision()).root().equals(index.root())
                        && List.of("", index.listing().id())
                                .contains(minute.decision().index()))
                .collect(Collectors.groupingBy(minute -> minute.decision().date(), TreeMap::new, Collectors.toList()));
        Map<LocalDate, List<RollFacts.CommitteeChoice>> choices = new HashMap<>();
        byDate.forEach((date, rows) -> {
            LocalDate until = lastDay(rows);
            days.stream()
                    .filter(day -> !day.isBefore(date) && !day.isAfter(until))
                    .forEach(day -> rows.forEach(row -> choices.computeIfAbsent(day, none -> new ArrayList<>())
                            .add(new RollFacts.CommitteeChoice(
                                    date.toEpochDay(), contract(row.decision()).month(), share(row.decision())))));
            if (!date.isBefore(days.get(0))
                    && !until.isAfter(days.get(days.size() - 1))
                    && days.stream().noneMatch(day -> !day.isBefore(date) && !day.isAfter(until))) {
                throw rows.get(0)
                        .error(
                                "this choice of contracts covers no business day",
                                "'until' gives the last close to which it applies");
            }
        });
        return choices;
    }

    /** Of the rows that make one decision. */
    private static LocalDate lastDay(List<Minute> rows) {
        Minute first = rows.get(0);
        double total = Numbers.trimmed(
                rows.stream().mapToDouble(row -> share(row.decision())).sum());
        if (total != 1) {
            throw first.error(
                    "the shares that the committee holds from %s add up to %s, and must make 1"
                            .formatted(first.decision().date(), Numbers.exact(total)),
                    "give each contract a row, with its share as the value");
        }
        List<LocalDate> ends = rows.stream()
                .map(row -> Objects.requireNonNullElse(
                        row.decision().until(), row.decision().date()))
                .distinct()
                .toList();
        if (ends.size() > 1) {
            throw first.error(
                    "the contracts that the committee holds from "
                            + first.decision().date() + " must all have the same 'until'",
                    "");
        }
        return ends.get(0);
    }
}
