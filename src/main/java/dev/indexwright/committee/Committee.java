package dev.indexwright.committee;

import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Dates;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A committee's decisions, and what the rules make of them. */
public final class Committee {

    public static final Committee NONE = new Committee(List.of());

    public static final String RULES = "committee";

    private final List<Resolution> resolutions;
    /** Most data has no decisions, and then the rules need not be compiled. */
    private final Optional<RuleFile> rules;

    private final List<Ruling> once;

    /** The minutes are in date order. */
    public Committee(List<Minute> minutes) {
        this.resolutions = minutes.stream().map(Resolution::new).toList();
        this.rules = minutes.isEmpty() ? Optional.empty() : Optional.of(RuleFile.shipped(RULES));
        this.once = conclude(List.of());
    }

    /** The exits, prices, closures or moves, in date order. */
    public <T extends Ruling> List<T> rulings(Class<T> type) {
        return once.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The waivers and bars that stand on a rebalancing date. */
    public List<Ruling> standingOn(LocalDate day) {
        return conclude(List.of(new DecisionDay(day))).stream()
                .filter(ruling -> ruling instanceof Ruling.Waiver || ruling instanceof Ruling.Bar)
                .toList();
    }

    private List<Ruling> conclude(List<DecisionDay> days) {
        return rules.stream()
                .flatMap(file ->
                        file
                                .conclude(
                                        Stream.concat(resolutions.stream(), days.stream())
                                                .toList(),
                                        Ruling.class)
                                .stream())
                .sorted(Comparator.comparingInt(ruling -> resolutions.indexOf(ruling.resolution())))
                .toList();
    }

    /** The calendar with the closures in it. */
    public BusinessCalendar amend(BusinessCalendar calendar) {
        Map<LocalDate, String> closed = new HashMap<>();
        rulings(Ruling.Closure.class)
                .forEach(closure -> closure.days()
                        .forEach(day -> closed.put(day, closure.decision().reason())));
        return calendar.closedOn(closed);
    }

    /** The decisions that can bear on the days from one to another, both included. */
    public List<CommitteeDecision> between(LocalDate first, LocalDate last) {
        return resolutions.stream()
                .map(resolution -> resolution.minute().decision())
                .filter(decision -> touches(decision, first, last))
                .toList();
    }

    private static boolean touches(CommitteeDecision decision, LocalDate first, LocalDate last) {
        LocalDate start = decision.date();
        LocalDate end = switch (decision.action()) {
            case ADD, REMOVE -> Objects.requireNonNullElse(decision.until(), LocalDate.MAX);
            case PRICE, CLOSE_MARKET, HOLD -> Objects.requireNonNullElse(decision.until(), start);
            case REBALANCE -> start;
            case MOVE_REBALANCING -> Dates.iso(decision.value()).orElse(start);
        };
        return !(start.isAfter(last) && end.isAfter(last)) && !(start.isBefore(first) && end.isBefore(first));
    }

    public List<Minute> minutes() {
        return resolutions.stream().map(Resolution::minute).toList();
    }

    /** A series' values, with the committee's prices in place of its own. */
    public NavigableMap<LocalDate, Double> repriced(String id, NavigableMap<LocalDate, Double> values) {
        NavigableMap<LocalDate, Double> repriced = new TreeMap<>(values);
        rulings(Ruling.Price.class).stream()
                .filter(price -> price.decision().id().equalsIgnoreCase(id))
                .forEach(price -> price.days().forEach(day -> repriced.put(day, price.price())));
        return repriced;
    }
}
