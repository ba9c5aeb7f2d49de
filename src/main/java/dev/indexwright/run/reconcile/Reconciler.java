package dev.indexwright.run.reconcile;

import dev.indexwright.kind.Absence;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.PartsRequest;
import dev.indexwright.kind.Rebalancer;
import dev.indexwright.market.MarketTables;
import dev.indexwright.market.PublishedLevels;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.Decision;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.result.Reconciliation.Cause;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RunListener;
import dev.indexwright.result.RunResult;
import dev.indexwright.run.Calculation;
import dev.indexwright.run.RunSeries;
import dev.indexwright.table.DataFolder;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reconciles one calculation. It is run once for its levels, and again for the holdings of the days that matter. */
public final class Reconciler {

    private final Definition methodology;
    private final Terms terms;
    private final List<PublishedLevels> official;
    private final Optional<OfficialHoldings> holdings;
    private final Problems problems = new Problems();
    private final List<String> notices = new ArrayList<>();

    /**
     * What the user has asked for.
     *
     * @param indices those that the run is for, as they were named
     */
    public record Terms(
            Path levels,
            Optional<Path> constituents,
            Map<String, String> matches,
            OptionalDouble tolerance,
            List<String> indices) {}

    /** One series on its way through. */
    private record Case(SeriesGaps gaps, DayClues clues, Optional<Attribution> attribution) {

        boolean isOf(String index, String currency) {
            return gaps.ours().index().equals(index) && gaps.ours().currency().equals(currency);
        }
    }

    /** Reads the official files, and throws with every fault in them. */
    public Reconciler(Definition methodology, Terms terms) {
        this.methodology = methodology;
        this.terms = terms;
        try (DataFolder folder = OfficialFiles.open(terms.levels(), MarketTables.SERIES.name())) {
            this.official = PublishedLevels.read(folder, problems);
        }
        this.holdings = terms.constituents().map(path -> new OfficialHoldings(path, problems));
        problems.throwIfErrors();
        problems.list().forEach(warning -> notices.add(warning.toString()));
    }

    /** With a way to run a changed methodology, the assumptions are tried. */
    public Reconciliation reconcile(
            Calculation engine, Optional<Function<Definition, RunResult>> rerun, RunListener listener) {
        RunEvents events = new RunEvents(!methodology.holds().isEmpty());
        RunResult result = engine.run(
                methodology.family().outputs().stream().anyMatch(output -> output.file() == OutputFile.EVENTS),
                events.andThen(listener));
        List<LevelSeries> ours = RunSeries.all(result);
        List<SeriesGaps> gaps = compare(ours);
        List<Case> cases = gaps.stream()
                .map(each -> new Case(each, new DayClues(each), attribution(each, gaps.get(0))))
                .toList();
        engine.breakDown(
                cases.stream()
                        .filter(each -> each.attribution().isPresent()
                                || each.gaps().breaks().findAny().isPresent())
                        .map(each -> each.gaps().ours().index())
                        .collect(Collectors.toSet()),
                request(cases));
        List<Reconciliation.Series> series = cases.stream()
                .map(each -> conclude(each, cases, engine, events, result))
                .toList();
        if (holdings.isPresent()
                && series.stream().allMatch(each -> each.split().isEmpty())) {
            throw holdings.get().noneFit(Location.of(terms.levels().toString()));
        }
        boolean agrees = series.stream().allMatch(Reconciliation.Series::agrees) && !result.isPartial();
        result.stopped().forEach(stop -> notices.add("Our " + stop + "."));
        List<Reconciliation.Trial> trials = rerun.map(
                        run -> new Trials(methodology, run, gaps, terms.tolerance()).all(notices::add))
                .orElse(List.of());
        return new Reconciliation(agrees, series, trials, List.copyOf(notices), result.warnings());
    }

    private List<SeriesGaps> compare(List<LevelSeries> ours) {
        Pairing pairing = new Pairing(methodology, ours, official);
        List<Pairing.Pair> pairs = pairing.pairs(terms.matches(), terms.indices());
        List<SeriesGaps> gaps = pairs.stream()
                .map(pair -> new SeriesGaps(pair, terms.tolerance()))
                .filter(each -> !each.days().isEmpty())
                .toList();
        if (gaps.isEmpty()) {
            throw pairing.nothingToCompare(!pairs.isEmpty());
        }
        List<String> unused = official.stream()
                .filter(theirs ->
                        gaps.stream().noneMatch(each -> each.official().equals(theirs)))
                .map(PublishedLevels::name)
                .toList();
        if (!unused.isEmpty()) {
            notices.add("Not compared, for want of a match or of dates in common: "
                    + Names.abridge(String.join(", ", unused)) + ".");
        }
        gaps.stream().flatMap(Reconciler::unsharedDays).distinct().forEach(notices::add);
        return gaps;
    }

    private static Stream<String> unsharedDays(SeriesGaps gaps) {
        LocalDate first = gaps.day(0).previous();
        NavigableSet<LocalDate> ours = gaps.ours().levels().navigableKeySet().tailSet(first, true);
        NavigableSet<LocalDate> theirs =
                gaps.official().levels().navigableKeySet().tailSet(first, true);
        return Stream.concat(
                lacking("The official levels lack", ours, theirs).stream(),
                lacking("We have no level on", theirs, ours).stream());
    }

    private static Optional<String> lacking(String lead, NavigableSet<LocalDate> days, NavigableSet<LocalDate> others) {
        List<LocalDate> lacking =
                days.stream().filter(day -> !others.contains(day)).toList();
        return lacking.stream()
                .findFirst()
                .map(first -> lead + " "
                        + (lacking.size() == 1
                                ? first
                                : Numbers.count(lacking.size(), "day") + " of the other side's, from " + first + " to "
                                        + lacking.get(lacking.size() - 1))
                        + ". Returns are compared between the days that both sides have.");
    }

    private Optional<Attribution> attribution(SeriesGaps gaps, SeriesGaps first) {
        LevelSeries ours = gaps.ours();
        return holdings.filter(any -> gaps.isChained())
                .flatMap(all -> all.of(
                        methodology.listing(ours.index()),
                        ours,
                        gaps.official().name(),
                        ours.index().equals(first.ours().index())))
                .map(lists -> new Attribution(gaps, new OfficialBook(lists)));
    }

    private static PartsRequest request(List<Case> cases) {
        return new PartsRequest() {
            @Override
            public boolean wants(String index, String currency, LocalDate day) {
                return cases.stream()
                        .anyMatch(each -> each.isOf(index, currency)
                                && (each.clues().wants(day)
                                        || each.attribution()
                                                .filter(split -> split.wants(day))
                                                .isPresent()));
            }

            @Override
            public Set<String> alsoValued(String index, LocalDate day) {
                return cases.stream()
                        .filter(each -> each.gaps().ours().index().equals(index))
                        .flatMap(each -> each.attribution().stream())
                        .findFirst()
                        .map(split -> split.ids(day))
                        .orElse(Set.of());
            }

            @Override
            public void accept(PartsRequest.Day day) {
                cases.stream()
                        .filter(each -> each.isOf(day.index(), day.currency()))
                        .forEach(each -> {
                            each.clues().see(day);
                            each.attribution()
                                    .filter(split -> split.wants(day.date())
                                            && !day.held().isEmpty())
                                    .ifPresent(split -> split.see(day));
                        });
            }
        };
    }

    private Reconciliation.Series conclude(
            Case of, List<Case> all, Calculation engine, RunEvents events, RunResult result) {
        SeriesGaps gaps = of.gaps();
        LevelSeries ours = gaps.ours();
        List<Reconciliation.OneSided> oneSided = of.attribution()
                .map(split -> explained(split.oneSided(), engine))
                .orElse(List.of());
        Set<LocalDate> pricesAgree = all.stream()
                .filter(other -> other.isOf(ours.index(), ours.currency())
                        && other.gaps().ours().returnType() == ReturnType.PRICE
                        && ours.returnType() != ReturnType.PRICE)
                .flatMap(other -> other.gaps().days().stream())
                .filter(day -> !day.isBreak())
                .map(Reconciliation.Day::date)
                .collect(Collectors.toSet());
        Diagnosis diagnosis = new Diagnosis(
                gaps,
                of.attribution().map(split -> split.causes().findings(oneSided)).orElse(List.of()),
                of.clues(),
                day -> Stream.concat(
                                events.on(gaps.day(day), ours.index(), result).stream(),
                                incomeAlone(gaps.day(day), pricesAgree).stream())
                        .toList(),
                RunSeries.all(result));
        List<Reconciliation.Cause> causes = diagnosis.causes();
        Optional<Reconciliation.Split> split = of.attribution().flatMap(each -> each.split(oneSided));
        split.filter(some -> some.days().size() < gaps.days().size())
                .ifPresent(some -> notices.add(
                        "The official constituents cover %s of the %s of %s. They cover no day after a rebalancing of ours for which they have no list."
                                .formatted(
                                        Numbers.fixed(some.days().size(), 0),
                                        Numbers.count(gaps.days().size(), "day"),
                                        ours.label())));
        return new Reconciliation.Series(
                ours.index(),
                ours.label(),
                gaps.official().name(),
                ours.currency(),
                ours.returnType(),
                causes.isEmpty(),
                gaps.overall(),
                causes,
                diagnosis.breaks(),
                split,
                gaps.days());
    }

    private static Optional<Clue> incomeAlone(Reconciliation.Day day, Set<LocalDate> pricesAgree) {
        return Optional.of(new Clue(
                        Cause.Type.INCOME,
                        "",
                        day.gap(),
                        0.55,
                        "The price returns agree on " + day.date() + ", so the difference is in income"))
                .filter(any -> pricesAgree.contains(day.date()) && Math.abs(day.gap()) > 3 * day.tolerance());
    }

    private List<Reconciliation.OneSided> explained(Map<Absence, Attribution.Sided> oneSided, Calculation engine) {
        Map<Absence, Decision> decisions = oneSided.isEmpty() || !(engine.calculator() instanceof Rebalancer rebalancer)
                ? Map.of()
                : rebalancer.reasons(engine.scope(), List.copyOf(oneSided.keySet()));
        return oneSided.entrySet().stream()
                .map(each -> {
                    boolean ours = each.getValue().ours();
                    Optional<Decision> decision = Optional.ofNullable(decisions.get(each.getKey()));
                    boolean stands = decision.filter(made -> (made.outcome() == Decision.Outcome.INCLUDED) == ours)
                            .isPresent();
                    String since = ours
                            ? "it has joined since our rebalancing"
                            : "we chose it, and it has left since or has no weight";
                    return new Reconciliation.OneSided(
                            each.getKey().rebalanceDate(),
                            each.getKey().id(),
                            ours,
                            each.getValue().weight(),
                            stands ? decision.orElseThrow().rule() : "",
                            stands
                                    ? decision.orElseThrow().detail()
                                    : decision.isPresent()
                                            ? since
                                            : (ours ? "we hold it" : "we do not hold it")
                                                    + ", as 'explain' shows for that day");
                })
                .toList();
    }
}
