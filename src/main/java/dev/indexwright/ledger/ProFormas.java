package dev.indexwright.ledger;

import dev.indexwright.kind.Definition;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.Reason;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.RebalancingDates;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps each day's pro-forma, and finds where a later portfolio departs from the one that was last announced. */
record ProFormas(Definition methodology, Contents published, Contents draft, Documents documents, LocalDate through) {
    private static final int MOST_LISTED = 20;

    /** Puts the pro-forma, and any revision, into the draft. Returns a reason for each difference. */
    List<Reason> keep(Recalculation run, boolean hasNewDays) {
        String day = draft.of(Contents.LEVELS).lastKey();
        Optional<String> coming = run.proForma().map(ProForma::compositions).map(indices -> {
            draft.of(Contents.PRO_FORMA_CHANGES).put(day, documents.put(RebalancingText.changes(indices)));
            return documents.put(RebalancingText.constituents(methodology, indices));
        });
        coming.ifPresent(hash -> draft.of(Contents.PRO_FORMA).put(day, hash));
        List<PortfolioDifferences.Difference> differences = Optional.ofNullable(
                        published.of(Contents.PRO_FORMA).lastEntry())
                .filter(any -> hasNewDays)
                .map(announced -> differences(run, LocalDate.parse(announced.getKey()), announced.getValue(), coming))
                .orElse(List.of());
        if (!differences.isEmpty()) {
            draft.of(Contents.PRO_FORMA_REVISION).put(day, documents.put(PortfolioDifferences.text(differences)));
        }
        Stream<Reason> listed = differences.stream()
                .limit(MOST_LISTED)
                .map(one -> new Reason(
                        Reason.Check.PRO_FORMA,
                        LocalDate.parse(day),
                        one.index(),
                        one.id(),
                        "against the pro-forma that was announced for " + one.date() + ", " + one));
        return Stream.concat(
                        listed,
                        differences.stream()
                                .skip(MOST_LISTED)
                                .limit(1)
                                .map(one -> new Reason(
                                        Reason.Check.PRO_FORMA,
                                        LocalDate.parse(day),
                                        one.index(),
                                        "",
                                        "the pro-forma has "
                                                + Numbers.count(
                                                        differences.size() - (long) MOST_LISTED, "more difference"))))
                .toList();
    }

    private List<PortfolioDifferences.Difference> differences(
            Recalculation run, LocalDate announcedOn, String hash, Optional<String> coming) {
        // Once a rebalancing has been published, its pro-forma has had its day.
        if (published.of(Contents.CONSTITUENTS).ceilingKey(announcedOn.toString()) != null
                || coming.filter(hash::equals).isPresent()) {
            return List.of();
        }
        Optional<Map.Entry<String, String>> made =
                Optional.ofNullable(draft.of(Contents.CONSTITUENTS).higherEntry(through.toString()));
        Optional<RebalancingDates> dates = made.isPresent()
                ? run.recorder().datesOf(LocalDate.parse(made.get().getKey()))
                : run.proForma().map(ProForma::dates);
        boolean settled = dates.filter(known ->
                        !methodology.holdingFamily().weightsSettleOn(known).isAfter(announcedOn))
                .isPresent();
        String announced = documents.get(hash);
        Set<String> indices = Csv.column(announced, "index").collect(Collectors.toSet());
        return made.map(Map.Entry::getValue)
                .or(() -> coming)
                .map(documents::get)
                .map(now -> {
                    indices.retainAll(Csv.column(now, "index").collect(Collectors.toSet()));
                    return PortfolioDifferences.between(announced, now, indices::contains, settled).stream()
                            .filter(one -> settled
                                    || one.change() != PortfolioDifferences.Change.PAR
                                    || methodology.holdingFamily().assetClass().hasGivenQuantities())
                            .toList();
                })
                .orElse(List.of());
    }
}
