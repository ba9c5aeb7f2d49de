package dev.indexwright.kind.futures;

import dev.indexwright.kind.Chain;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.NotStarted;
import dev.indexwright.kind.Track;
import dev.indexwright.kind.Underlying;
import dev.indexwright.kind.futures.data.Contract;
import dev.indexwright.kind.futures.data.FuturesData;
import dev.indexwright.kind.futures.data.Product;
import dev.indexwright.methodology.Clause;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.result.Allocation;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.Warning;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out one futures index, close by close, from its first day. */
final class FuturesCalculation {
    private final FuturesIndex index;
    private final String id;
    private final Product product;
    private final Settlements prices;
    private final IndexRun run;
    private final Chain chain;
    private final List<LocalDate> days;
    private final Function<RollFacts.Move, Optional<RollFacts.Wait>> waiting =
            RuleFile.shipped(FuturesFamily.RULES).answering(RollFacts.Wait.class);
    private final List<FuturesClose> closes = new ArrayList<>();

    FuturesCalculation(FuturesIndex index, FuturesData data, Settlements prices, IndexRun run) {
        this.index = index;
        this.id = index.listing().id();
        this.product = data.product(index.root());
        this.prices = prices;
        this.run = run;
        if (product.days().isEmpty()) {
            throw new NotStarted("index %s needs prices of the root %s, and the futures table has %s"
                    .formatted(
                            id,
                            index.root(),
                            data.roots().isEmpty() ? "none" : "only " + String.join(", ", data.roots())));
        }
        this.chain = new Chain(index.listing(), run, Optional.empty());
        List<LocalDate> all = pricedDays();
        this.days = all.subList(chain.start(all, 0), all.size());
    }

    private List<LocalDate> pricedDays() {
        BusinessCalendar calendar = run.market().calendar();
        LocalDate to = run.scope().to();
        LocalDate last = product.days().last();
        if (to != null && to.isAfter(last)) {
            run.endsEarly("Index " + id + " ends on " + last + " and not on " + to + ", because the prices of "
                    + index.root() + " end there.");
        }
        return calendar.businessDays(
                Collections.max(List.of(product.days().first(), LocalDate.of(calendar.firstYear(), 1, 1))),
                to == null || to.isAfter(last) ? last : to);
    }

    Track track(Optional<BillRate> bills, List<Clause> clauses) {
        rolls().forEach(roll -> closes.add(close(days.get(closes.size()), roll)));
        List<Optional<BillRate.Fixing>> fixings = IntStream.range(0, days.size())
                .mapToObj(day -> bills.filter(rate -> day > 0 && index.hasTotalReturn())
                        .map(rate -> rate.earned(days.get(day - 1), days.get(day))))
                .toList();
        List<Underlying> series = index.listing().publications().stream()
                .map(each -> chain.levels(
                        each,
                        days,
                        0,
                        (day, level) -> level
                                * (each.returnType() == ReturnType.TOTAL
                                        ? closes.get(day)
                                                .terms()
                                                .interest()
                                                .growth(
                                                        closes.get(day).excessReturn(),
                                                        fixings.get(day)
                                                                .orElseThrow()
                                                                .dailyReturn(),
                                                        ChronoUnit.DAYS.between(days.get(day - 1), days.get(day)))
                                        : 1 + closes.get(day).excessReturn())))
                .map(Underlying::whole)
                .toList();
        List<Allocation> allocations = allocations();
        return new Track(
                series,
                List.of(),
                allocations,
                date -> {
                    int day = Collections.binarySearch(days, date);
                    return day < 0
                            ? List.of()
                            : closes.get(day).figures(fixings.get(day), step -> Clause.quote(clauses, step));
                },
                new FuturesWorkings(days, closes, fixings, allocations));
    }

    /** Each close's, with the target that the rules give it. */
    private List<RollFacts> rolls() {
        Map<LocalDate, List<RollFacts.CommitteeChoice>> choices =
                FuturesCommittee.choices(run.market().committee(), index, days);
        RollCalendar calendar = new RollCalendar(id, product, run.market().calendar());
        List<RollFacts> rolls = days.stream()
                .map(day -> calendar.on(
                        day, index.terms().on(day).roll(), new Target(choices.getOrDefault(day, List.of()))))
                .toList();
        RuleFile.shipped(FuturesFamily.RULES)
                .fireApart(rolls.stream()
                        .flatMap(roll -> Stream.of(roll, roll.target()))
                        .toList());
        return rolls;
    }

    private FuturesClose close(LocalDate day, RollFacts roll) {
        FuturesTerms terms = index.terms().on(day);
        List<FuturesClose.Leg> before =
                closes.isEmpty() ? List.of() : closes.get(closes.size() - 1).held();
        List<FuturesClose.Leg> earning = before.stream()
                .map(leg -> new FuturesClose.Leg(
                        leg.contract(),
                        leg.quantity(),
                        leg.price(),
                        settlement(leg.contract().month(), day)))
                .toList();
        Map<YearMonth, Double> had = new TreeMap<>();
        before.forEach(leg -> had.put(leg.contract().month(), leg.quantity()));
        Map<YearMonth, Double> target = roll.target().quantities();
        boolean waits = !before.isEmpty() && !had.equals(target) && waits(had, target, day);
        List<FuturesClose.Leg> held = (waits ? had : target)
                .entrySet().stream()
                        .map(part -> new FuturesClose.Leg(
                                product.contract(part.getKey()),
                                part.getValue(),
                                Double.NaN,
                                settlement(part.getKey(), day)))
                        .toList();
        FuturesClose close = new FuturesClose(day, terms, earning, held, roll, waits);
        requireWorth(earning, close);
        requireWorth(held, close);
        if (held.isEmpty()) {
            throw new InputException(
                    Location.of("rules/" + FuturesFamily.RULES + ".drl"),
                    "on " + day + ", no rule gives index " + id + " a contract to hold");
        }
        report(close);
        return close;
    }

    /** To the warnings, and to a ledger's checks. */
    private void report(FuturesClose close) {
        LocalDate day = close.day();
        FuturesClose before = closes.isEmpty() ? close : closes.get(closes.size() - 1);
        if (close.waits()) {
            run.warnings()
                    .add(
                            day,
                            id,
                            "",
                            Warning.Type.MISSING_DATA,
                            "the roll waits, because a contract that it would trade has no price");
        }
        if (!close.roll().target().isDecided()
                && close.roll().isHurriedAfter(before.roll())
                && close.terms().equals(before.terms())) {
            run.warnings()
                    .add(
                            day,
                            id,
                            "",
                            Warning.Type.UNUSUAL_DAY,
                            "there are too few business days for the roll, so several of its moves are made at this close");
        }
        run.warnings()
                .watch()
                .basket(
                        day,
                        id,
                        close.earning().stream()
                                .map(leg -> product.prices(leg.contract().month()))
                                .toList());
        run.journal()
                .holds(
                        id,
                        day,
                        () -> close.held().stream()
                                .map(leg -> leg.contract().toString())
                                .toList());
    }

    private boolean waits(Map<YearMonth, Double> had, Map<YearMonth, Double> target, LocalDate day) {
        FuturesTerms terms = index.terms().on(day);
        boolean priced = Stream.concat(had.keySet().stream(), target.keySet().stream())
                .filter(month -> !Objects.equals(had.get(month), target.get(month)))
                .allMatch(month -> prices.source(product, month, day, terms)
                        .filter(source -> source != PriceSource.CARRIED)
                        .isPresent());
        return waiting.apply(new RollFacts.Move(terms.disruption(), priced)).isPresent();
    }

    private Settlements.Settlement settlement(YearMonth month, LocalDate day) {
        Product.Dates dates = product.listed().get(month);
        if (dates != null && day.isAfter(run.market().calendar().onOrAfter(dates.expiry()))) {
            throw new InputException(
                    dates.location(),
                    "on %s, index %s would hold %s, which expired on %s"
                            .formatted(day, id, product.contract(month), dates.expiry()),
                    "roll earlier, or have the committee hold another contract");
        }
        return prices.of(index, product, month, day);
    }

    /** One contract's price may be negative, but no return can be measured from or to a holding that is worth nothing. */
    private void requireWorth(List<FuturesClose.Leg> legs, FuturesClose close) {
        boolean worthless = close.weighsReturns()
                ? legs.stream().anyMatch(leg -> leg.price() <= 0)
                : !legs.isEmpty()
                        && legs.stream()
                                        .mapToDouble(leg -> leg.quantity() * leg.price())
                                        .sum()
                                <= 0;
        if (worthless) {
            throw new InputException(
                    product.pricesTable(),
                    "on %s, what index %s holds is worth nothing or less: %s"
                            .formatted(
                                    close.day(),
                                    id,
                                    legs.stream()
                                            .map(leg -> Numbers.exact(Numbers.trimmed(leg.quantity())) + " of "
                                                    + leg.contract() + " at " + Numbers.exact(leg.price()))
                                            .collect(Collectors.joining(", "))),
                    "check the prices, or have the committee hold another contract");
        }
    }

    private List<Allocation> allocations() {
        List<Allocation> allocations = new ArrayList<>();
        Function<List<FuturesClose.Leg>, Map<Contract, Double>> quantities =
                legs -> legs.stream().collect(Collectors.toMap(FuturesClose.Leg::contract, FuturesClose.Leg::quantity));
        for (FuturesClose close : closes) {
            boolean moved = !quantities.apply(close.held()).equals(quantities.apply(close.earning()));
            allocations.add(new Allocation(
                    close.day(),
                    id,
                    moved
                            ? close.day()
                            : allocations.get(allocations.size() - 1).setOn(),
                    close.positions(),
                    1));
        }
        return allocations;
    }
}
