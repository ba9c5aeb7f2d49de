package dev.indexwright.ledger;

import static java.util.Objects.requireNonNull;

import dev.indexwright.result.Posting;
import dev.indexwright.result.Reason;
import dev.indexwright.result.Warning;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the checks on a publication come to.
 *
 * @param refusals what it would change that has gone out
 * @param stops what holds its new days, unless they are accepted
 * @param doubts what would hold them if it were strict
 */
record Findings(List<Reason> refusals, List<Reason> stops, List<Reason> doubts) {

    static Findings of(PublicationRequest request, List<Reason> refusals, List<Reason> ofNewDays) {
        Map<Boolean, List<Reason>> stopping = ofNewDays.stream()
                .collect(Collectors.partitioningBy(reason ->
                        reason.check().effect() == Reason.Effect.HOLDS || request.is(PublicationRequest.Mode.STRICT)));
        return new Findings(
                request.restates() ? List.of() : refusals,
                requireNonNull(stopping.get(true)),
                requireNonNull(stopping.get(false)));
    }

    /** Empty if nothing stops the publication. A day that has no level cannot be accepted. */
    Optional<Posting.Outcome> obstacle(boolean accepted, LocalDate lastLevel) {
        if (!refusals.isEmpty()) {
            return Optional.of(Posting.Outcome.REFUSED);
        }
        if (stops.stream()
                .anyMatch(reason -> reason.check() == Reason.Check.NO_DATA
                        && (!accepted || requireNonNull(reason.date()).isAfter(lastLevel)))) {
            return Optional.of(Posting.Outcome.LATE);
        }
        return stops.isEmpty() || accepted ? Optional.empty() : Optional.of(Posting.Outcome.HELD);
    }

    List<Reason> reasons() {
        return refusals.isEmpty() ? stops : refusals;
    }

    List<String> holds() {
        return refusals.isEmpty() ? stops.stream().map(Reason::toString).toList() : List.of();
    }

    /** A frozen series has a warning of its own. */
    Stream<Warning> warnings() {
        return doubts.stream()
                .filter(reason -> reason.check() != Reason.Check.FROZEN)
                .map(reason -> new Warning(
                        reason.date(), reason.index(), reason.id(), Warning.Type.UNUSUAL_DAY, reason.detail()));
    }
}
