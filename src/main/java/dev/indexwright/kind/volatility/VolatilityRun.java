package dev.indexwright.kind.volatility;

import static java.util.Objects.requireNonNull;

import dev.indexwright.committee.Committee;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.RunScope;
import dev.indexwright.kind.Track;
import dev.indexwright.kind.Underlying;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.market.WarningLog;
import dev.indexwright.methodology.Listing;
import dev.indexwright.methodology.Publication;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.ContextSeries;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.OptionStrip;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RunResult;
import dev.indexwright.result.SpreadRange;
import dev.indexwright.result.Warning;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs a family of implied volatility indices. Each day stands alone. */
public final class VolatilityRun {

    private static final double MONTHS_IN_YEAR = 12;
    private static final int LONG_WEEKEND_DAYS = 4;

    /** The days that a resumed run works out again, so that a jump or a freeze is seen as in a whole run. */
    private static final int DAYS_REPEATED = 30;

    private final VolatilityFamily family;
    private final OptionData data;
    private final RuleFile rules = RuleFile.shipped(Expiry.RULES);
    private final Committee committee;
    private final BusinessCalendar calendar;
    private final Function<String, NavigableMap<LocalDate, Double>> spreads;
    private final WarningLog warnings;
    private final Map<String, NavigableMap<LocalDate, Double>> levels = new HashMap<>();
    private final Map<String, OptionDoubts> doubts = new HashMap<>();
    private final List<SpreadRange> ranges = new ArrayList<>();
    private final Map<String, List<OptionStrip>> strips = new LinkedHashMap<>();

    /** No day depends on another, so a run goes on from nothing but a date. */
    record State(LocalDate from) {}

    VolatilityRun(VolatilityFamily family, OptionData data, SeriesMarket market) {
        this.family = family;
        this.data = data;
        this.committee = market.committee();
        this.calendar = market.calendar();
        this.spreads = market::values;
        this.warnings = market.warnings();
    }

    /** Gives a track for each index in the scope, even one without levels. */
    void run(IndexRun run) {
        String first = family.indices().get(0).listing().id();
        RunScope scope = run.journal()
                .resume(first, State.class)
                .map(state ->
                        new RunScope(state.from(), run.scope().to(), run.scope().indices()))
                .orElse(run.scope());
        List<VolatilityFamily.Index> indices = family.indices().stream()
                .filter(index -> scope.indices().contains(index.listing().id()))
                .toList();
        List<String> underlyings = indices.stream()
                .map(VolatilityFamily.Index::underlying)
                .distinct()
                .toList();
        List<LocalDate> days = underlyings.stream()
                .flatMap(id -> data.days(id).stream())
                .distinct()
                .sorted()
                .filter(day -> (scope.from() == null || !day.isBefore(scope.from()))
                        && (scope.to() == null || !day.isAfter(scope.to()))
                        && calendar.isOpen(day))
                .toList();
        if (days.isEmpty()) {
            throw noDays(underlyings, scope);
        }
        underlyings.stream()
                .filter(id -> data.days(id).isEmpty())
                .forEach(id ->
                        run.results().notice("There are no options on " + id + ", so its indices have no levels."));
        List<LocalDate> unquoted = new ArrayList<>(calendar.businessDays(days.get(0), days.get(days.size() - 1)));
        unquoted.removeAll(Set.copyOf(days));
        unquoted.forEach(day -> warnings.add(
                day, "", "", Warning.Type.NO_LEVEL, "no level: there are no options on this business day"));
        for (int done = 0; done < days.size(); done++) {
            LocalDate day = days.get(done);
            run.listener().progressed("Calculating", done, days.size());
            underlyings.stream()
                    .filter(id -> !data.days(id).isEmpty())
                    .forEach(id -> calculate(
                            id,
                            day,
                            indices.stream()
                                    .filter(index -> index.underlying().equals(id))
                                    .toList()));
        }
        indices.forEach(index -> run.results().add(track(index)));
        run.results().addDetails(details(run.results().shown()));
        run.journal()
                .handOver(first, LocalDate.MAX, () -> new State(days.get(Math.max(0, days.size() - DAYS_REPEATED))));
    }

    private InputException noDays(List<String> underlyings, RunScope scope) {
        String subject = "options on " + String.join(" or ", underlyings);
        NavigableSet<LocalDate> quoted = underlyings.stream()
                .flatMap(id -> data.days(id).stream())
                .collect(Collectors.toCollection(TreeSet::new));
        if (quoted.isEmpty()) {
            return new InputException(
                    data.location(),
                    "there are no " + subject,
                    "the table has: " + String.join(", ", data.underlyings()));
        }
        return quoted.stream()
                .filter(day -> (scope.from() == null || !day.isBefore(scope.from()))
                        && (scope.to() == null || !day.isAfter(scope.to())))
                .findFirst()
                .map(closed -> new InputException(
                        data.location(),
                        "the " + subject + " are all dated on days when calendar '" + calendar.name()
                                + "' is closed, such as " + closed,
                        "check their dates, and the methodology's calendar"))
                .orElseGet(() -> new InputException(
                        data.location(),
                        "there are no " + subject + " on any business day of the run",
                        "the table has them from " + quoted.first() + " to " + quoted.last()));
    }

    private RunResult details(List<LevelSeries> shown) {
        return new RunResult(
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.copyOf(ranges),
                strips.values().stream().flatMap(List::stream).toList(),
                Optional.empty(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                context(shown));
    }

    private OptionDay options(String underlying, LocalDate day) {
        return new OptionDay(
                family,
                data,
                rules,
                committee,
                underlying,
                day,
                spreads.apply(underlying).getOrDefault(day, Double.NaN));
    }

    private void calculate(String underlying, LocalDate day, List<VolatilityFamily.Index> indices) {
        OptionDay options = options(underlying, day);
        OptionDoubts doubt = doubts.computeIfAbsent(underlying, id -> new OptionDoubts(id, warnings.plausibility()));
        double spot = spreads.apply(underlying).getOrDefault(day, Double.NaN);
        doubt.checkQuotes(day, family.settings().on(day), data, spot);
        warnings.plausibility().check(underlying, Quantity.MEASURE, spreads.apply(underlying), day);
        if (warnings.watch().watches(day)) {
            warnings.watch().used(day, underlying, Quantity.MEASURE, spreads.apply(underlying), day);
            new OptionWatch(
                            warnings.watch(),
                            data,
                            underlying,
                            indices.get(0).listing().id())
                    .report(day);
        }
        for (VolatilityFamily.Index index : indices.stream()
                .filter(each -> !day.isBefore(each.listing().history().firstValueDate()))
                .toList()) {
            String id = index.listing().id();
            try {
                double level = options.level(index);
                levels.computeIfAbsent(id, key -> new TreeMap<>()).put(day, level);
                warnings.plausibility().check(id, Quantity.MEASURE, requireNonNull(levels.get(id)), day);
                // Premiums move many times over in the ordinary way, so it is the level that shows them to be wrong.
                warnings.watch().used(day, id, Quantity.MEASURE, requireNonNull(levels.get(id)), day);
                range(index, day, level).ifPresent(ranges::add);
                if (options.horizon(index).isExtrapolated()) {
                    warnings.add(
                            day,
                            id,
                            underlying,
                            Warning.Type.EXTRAPOLATED,
                            "no two expiries lie either side of " + index.horizonDays()
                                    + " days, so the nearest two are extrapolated");
                }
            } catch (NoLevel e) {
                warnings.add(day, id, underlying, Warning.Type.NO_LEVEL, "no level: " + e.getMessage());
            }
        }
        options.variances().forEach((expiry, term) -> {
            doubt.checkTerm(day, family.settings().on(day).model(), term.strip(day, underlying, expiry), spot);
            List<String> fallbacks = term.fallbacks();
            if (!fallbacks.isEmpty()) {
                warnings.add(
                        day,
                        "",
                        underlying,
                        Warning.Type.ESTIMATED,
                        "for " + expiry + ", " + String.join("; ", fallbacks));
            }
        });
        if (!options.variances().isEmpty()) {
            strips.put(
                    underlying,
                    options.variances().entrySet().stream()
                            .map(term -> term.getValue().strip(day, underlying, term.getKey()))
                            .toList());
        }
    }

    private Optional<SpreadRange> range(VolatilityFamily.Index index, LocalDate day, double level) {
        NavigableMap<LocalDate, Double> history = spreads.apply(index.underlying());
        Double spread = history.get(day);
        if (index.rangeMonths() == 0 || spread == null) {
            return Optional.empty();
        }
        double move = level * Math.sqrt(index.rangeMonths() / MONTHS_IN_YEAR);
        LocalDate end = day.plusMonths(index.rangeMonths());
        NavigableMap<LocalDate, Double> period = history.subMap(day, true, end, true);
        // A spread from more than a long weekend earlier says nothing of how the period ended.
        boolean ended = !history.lastKey().isBefore(calendar.closeOf(end))
                && !period.lastKey().isBefore(end.minusDays(LONG_WEEKEND_DAYS));
        return Optional.of(new SpreadRange(
                day,
                index.listing().id(),
                index.listing().publications().get(0).ticker(),
                spread,
                spread - move,
                spread + move,
                end,
                ended ? period.lastEntry().getValue() : Double.NaN,
                ended ? Collections.min(period.values()) : Double.NaN,
                ended ? Collections.max(period.values()) : Double.NaN));
    }

    private Track track(VolatilityFamily.Index index) {
        Listing listing = index.listing();
        Publication series = listing.publications().get(0);
        NavigableMap<LocalDate, Double> values = Collections.unmodifiableNavigableMap(
                levels.getOrDefault(listing.id(), Collections.emptyNavigableMap()));
        return new Track(
                List.of(Underlying.whole(new LevelSeries(
                        listing.id(), listing.name(), series.ticker(), series.currency(), ReturnType.LEVEL, values))),
                List.of(),
                day -> calendar.isOpen(day) && data.days(index.underlying()).contains(day)
                        ? options(index.underlying(), day).figures(index)
                        : List.of(),
                proof -> {
                    if (values.containsKey(proof.day())) {
                        options(index.underlying(), proof.day()).prove(index, proof);
                    }
                });
    }

    /** The methodology's context series that the data has, beside those of these levels that they go with. */
    private List<ContextSeries> context(List<LevelSeries> shown) {
        List<ContextSeries> found = family.context().stream()
                .flatMap(context -> ContextCorrelations.of(context, spreads.apply(context.series()), shown).stream())
                .toList();
        found.forEach(series -> series.values()
                .keySet()
                .forEach(day -> warnings.plausibility().check(series.id(), Quantity.MEASURE, series.values(), day)));
        return found;
    }
}
