package dev.indexwright.kind.volatility;

import dev.indexwright.committee.Committee;
import dev.indexwright.committee.Minute;
import dev.indexwright.committee.Ruling;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.text.Numbers;
import dev.indexwright.time.Moment;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The committee's decisions on one underlying's options on one day. An expiry is {@code UNDERLYING/EXPIRY}, and an option
 * {@code UNDERLYING/EXPIRY/STRIKE/TYPE}.
 */
public final class OptionDecisions {

    private final String underlying;
    private final List<Ruling> standing;
    private final List<Ruling.Price> prices;

    OptionDecisions(Committee committee, String underlying, LocalDate day) {
        this.underlying = underlying;
        this.standing = committee.standingOn(day);
        this.prices = committee.rulings(Ruling.Price.class).stream()
                .filter(price -> price.days().anyMatch(day::equals))
                .toList();
    }

    private static String id(String underlying, Moment expiry) {
        return underlying + "/" + expiry.date();
    }

    private static String id(String underlying, OptionQuote option) {
        return id(underlying, option.expiry()) + "/" + Numbers.exact(option.strike()) + "/"
                + option.type().keyword();
    }

    /** Records each decision that names nothing in the data, or that this kind of index has no use for. */
    public static Committee read(List<Minute> minutes, OptionData data, Problems problems) {
        Set<String> options = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Set<String> expiries = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String underlying : minutes.isEmpty() ? Set.<String>of() : data.underlyings()) {
            data.days(underlying).stream()
                    .flatMap(day -> data.quotes(underlying, day).stream())
                    .forEach(quote -> {
                        options.add(id(underlying, quote));
                        expiries.add(id(underlying, quote.expiry()));
                    });
        }
        for (Minute minute : minutes) {
            CommitteeDecision decision = minute.decision();
            boolean known = options.contains(decision.id())
                    || (expiries.contains(decision.id()) && decision.action() != CommitteeDecision.Action.PRICE);
            if (decision.action() == CommitteeDecision.Action.MOVE_REBALANCING
                    || !decision.index().isEmpty()) {
                problems.error(
                        minute.location(),
                        "a volatility index has no rebalancing to move, and decisions about its options take no index");
            } else if (!decision.id().isEmpty() && !known) {
                problems.error(
                        minute.location(),
                        "'" + decision.id() + "' is not in the options table",
                        "write an option as UNDERLYING/EXPIRY/STRIKE/TYPE, or an expiry as UNDERLYING/EXPIRY");
            }
        }
        return new Committee(minutes.stream()
                .map(minute -> minute.about(
                        "",
                        List.of(),
                        Stream.concat(options.stream(), expiries.stream())
                                .filter(minute.decision().id()::equalsIgnoreCase)
                                .findFirst()
                                .orElse(minute.decision().id())))
                .toList());
    }

    boolean stands(Class<? extends Ruling> ruling, Moment expiry) {
        return !standing.isEmpty() && stands(ruling, id(underlying, expiry));
    }

    boolean stands(Class<? extends Ruling> ruling, OptionQuote option) {
        return !standing.isEmpty() && stands(ruling, id(underlying, option));
    }

    private boolean stands(Class<? extends Ruling> type, String id) {
        return standing.stream()
                .anyMatch(ruling ->
                        type.isInstance(ruling) && ruling.decision().id().equalsIgnoreCase(id));
    }

    OptionQuote repriced(OptionQuote quote) {
        return prices.stream()
                .filter(price -> price.decision().id().equalsIgnoreCase(id(underlying, quote)))
                .reduce((earlier, later) -> later)
                .map(price -> new OptionQuote(
                        quote.quoted(),
                        quote.expiry(),
                        quote.strike(),
                        quote.type(),
                        price.price(),
                        price.price(),
                        Double.NaN,
                        quote.location()))
                .orElse(quote);
    }
}
