package dev.indexwright.ledger;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.Definition;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.PublicationLimits;
import dev.indexwright.plausibility.MarketWatch;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.Reason;
import dev.indexwright.result.Warning;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges the market data of the days that are being added to a ledger, as the kinds report it. */
final class DayChecks implements MarketWatch {
    private static final int MOST_LATE_DAYS = 20;

    private final Definition methodology;
    private final LocalDate published;
    private final BusinessCalendar calendar;
    private final Function<LocalDate, Optional<LocalDate>> sentBefore;
    private final Map<Subject, Reason> found = new LinkedHashMap<>();
    private final Map<LocalDate, List<PricedDay>> priced = new TreeMap<>();
    private final Set<Subject> seen = new HashSet<>();

    private record Subject(Reason.@Nullable Check check, LocalDate day, String id) {}

    /** The function gives an earlier day whose whole table of quotes is the same as a day's. */
    DayChecks(
            Definition methodology,
            LocalDate published,
            BusinessCalendar calendar,
            Function<LocalDate, Optional<LocalDate>> sentBefore) {
        this.methodology = methodology;
        this.published = published;
        this.calendar = calendar;
        this.sentBefore = sentBefore;
    }

    @Override
    public boolean watches(LocalDate day) {
        return day.isAfter(published);
    }

    private PublicationLimits limits(LocalDate day) {
        return methodology.publication().on(day);
    }

    @Override
    public double leastFactor(LocalDate day) {
        return Math.min(limits(day).priceFactor(), limits(day).strictFactor());
    }

    @Override
    public void moved(LocalDate day, String index, String id, Quantity quantity, double before, double after) {
        if (!watches(day) || Double.isNaN(before + after) || before == after) {
            return;
        }
        PublicationLimits limits = limits(day);
        Supplier<String> move = () -> quantity.equals(Quantity.FORWARD_RATE)
                ? "the forward rate of %s is %s, and its spot rate %s"
                        .formatted(id, Numbers.exact(after), Numbers.exact(before))
                : "the %s of %s moves from %s to %s"
                        .formatted(quantity.noun(), id, Numbers.exact(before), Numbers.exact(after));
        double factor = Numbers.trimmed(Math.max(before, after) / Math.min(before, after));
        if (quantity.equals(Quantity.INTEREST_RATE)) {
            if (Numbers.trimmed(Math.abs(after - before)) > limits.rateMove()) {
                add(
                        Reason.Check.RATE_MOVE,
                        day,
                        index,
                        id,
                        move.get() + ", and the limit is " + Numbers.exact(limits.rateMove()) + " points");
            }
        } else if (factor >= leastFactor(day)) {
            boolean always = factor >= limits.priceFactor();
            add(
                    always ? Reason.Check.PRICE_MOVE : Reason.Check.HALVED_OR_DOUBLED,
                    day,
                    index,
                    id,
                    move.get() + ", which is a factor of "
                            + Numbers.exact(always ? limits.priceFactor() : limits.strictFactor())
                            + " or more, and no event explains it");
        }
    }

    @Override
    public void used(
            LocalDate day, String id, Quantity quantity, NavigableMap<LocalDate, Double> history, LocalDate asOf) {
        Map.Entry<LocalDate, Double> now = watches(day) && seen.add(new Subject(null, day, quantity.noun() + id))
                ? history.floorEntry(asOf)
                : null;
        if (now == null) {
            return;
        }
        Optional.ofNullable(history.floorEntry(calendar.shift(asOf, -1)))
                .ifPresent(before -> moved(day, "", id, quantity, before.getValue(), now.getValue()));
        int limit = methodology.staleLimit().on(day);
        if (quantity.jumpType() == Warning.Type.RATE_JUMP && now.getKey().isBefore(calendar.shift(asOf, -limit))) {
            add(
                    Reason.Check.STALE_RATE,
                    day,
                    "",
                    id,
                    "the rate of %s is carried forward from %s, which is past the stale_limit of %s"
                            .formatted(id, now.getKey(), Numbers.count(limit, "business day")));
        }
    }

    @Override
    public void frozen(Warning warning) {
        LocalDate day = requireNonNull(warning.date());
        if (watches(day)) {
            add(
                    Reason.Check.FROZEN,
                    day,
                    "",
                    warning.id(),
                    (warning.id().isEmpty() ? "" : "for " + warning.id() + ", ") + warning.detail());
        }
    }

    @Override
    public void priced(PricedDay report) {
        LocalDate day = report.day();
        PublicationLimits limits = limits(day);
        priced.computeIfAbsent(day, none -> new ArrayList<>()).add(report);
        int fewest = report.ofSeries() ? limits.repeatComponents() : limits.repeatMembers();
        // A few prices of a thinly traded market can well stand still together.
        if (report.members() >= fewest && 2L * report.priced() >= fewest) {
            report.repeats()
                    .or(() -> report.ofSeries() ? Optional.empty() : sentBefore.apply(day))
                    .ifPresent(earlier -> add(
                            Reason.Check.REPEATED_DAY,
                            day,
                            report.index(),
                            "",
                            "all %s repeat those of %s, as if that day's file had been sent again"
                                    .formatted(
                                            Numbers.count(report.priced(), report.ofSeries() ? "value" : "price"),
                                            earlier)));
        }
        IntSummaryStatistics before = report.pricedBefore().stream()
                .limit(limits.pricedDays())
                .mapToInt(count -> count)
                .filter(count -> count > 0)
                .summaryStatistics();
        if (report.priced() > 0 && before.getCount() > 0 && report.priced() < limits.pricedShare() * before.getMin()) {
            add(
                    Reason.Check.FEW_PRICES,
                    day,
                    report.index(),
                    "",
                    "there are prices for only %s of the members, against at least %s on each of the %s before, as if the file had been cut short"
                            .formatted(
                                    Numbers.fixed(report.priced(), 0),
                                    Numbers.fixed(before.getMin(), 0),
                                    Numbers.count(before.getCount(), "day")));
        }
    }

    private void add(Reason.Check check, LocalDate day, String index, String id, String detail) {
        String named = index.isEmpty() ? readerOf(id) : index;
        found.putIfAbsent(
                new Subject(check, day, id.isEmpty() ? named : id), new Reason(check, day, named, id, detail));
    }

    /** The index with that id; or else the first that reads a series of that name; or else the methodology's first. */
    private String readerOf(String id) {
        Stream<Listing> readers = methodology.families().stream()
                .filter(family -> Stream.of(
                                family.needs().levels(), family.needs().rates())
                        .flatMap(List::stream)
                        .anyMatch(id::equalsIgnoreCase))
                .flatMap(family -> family.listings().stream());
        return Stream.of(
                        methodology.listings().stream()
                                .filter(index -> index.id().equals(id)),
                        readers,
                        methodology.listings().stream())
                .flatMap(some -> some)
                .map(Listing::id)
                .findFirst()
                .orElse("");
    }

    /** Once the run is over. A price that the committee has set is explained. */
    List<Reason> reasons(List<CommitteeDecision> decisions, Predicate<LocalDate> hasLevels, LocalDate asked) {
        Stream<Reason> late = published
                .plusDays(1)
                .datesUntil(asked.plusDays(1))
                .takeWhile(calendar::covers)
                .filter(day -> calendar.isOpen(day) && (!hasLevels.test(day) || hasNoPrices(day)))
                .limit(MOST_LATE_DAYS)
                .map(day -> new Reason(
                        Reason.Check.NO_DATA,
                        day,
                        readerOf(""),
                        "",
                        "this is a business day, and "
                                + (hasLevels.test(day) ? "it has no data" : "there is no data to give it a level")));
        Stream<Reason> unexplained = found.values().stream()
                .filter(reason -> decisions.stream().noneMatch(decision -> explains(decision, reason)));
        return Stream.concat(late, unexplained)
                .sorted(Comparator.comparing(reason -> requireNonNull(reason.date())))
                .toList();
    }

    /** An index of securities goes by its own prices, whatever its variants have. */
    private boolean hasNoPrices(LocalDate day) {
        List<PricedDay> all = priced.getOrDefault(day, List.of()).stream()
                .filter(report -> report.members() > 0)
                .toList();
        List<PricedDay> own = all.stream().allMatch(PricedDay::ofSeries)
                ? all
                : all.stream().filter(report -> !report.ofSeries()).toList();
        return !own.isEmpty() && own.stream().allMatch(report -> report.priced() == 0);
    }

    private boolean explains(CommitteeDecision decision, Reason reason) {
        LocalDate day = requireNonNull(reason.date());
        return decision.action() == CommitteeDecision.Action.PRICE
                && decision.id().equalsIgnoreCase(reason.id())
                && !day.isBefore(decision.date())
                && !day.isAfter(Objects.requireNonNullElse(decision.until(), decision.date()));
    }
}
