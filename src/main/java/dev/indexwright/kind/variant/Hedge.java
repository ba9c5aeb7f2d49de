package dev.indexwright.kind.variant;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.Proof;
import dev.indexwright.kind.Underlying;
import dev.indexwright.market.Conversion;
import dev.indexwright.output.workbook.Block;
import dev.indexwright.output.workbook.CellStyle;
import dev.indexwright.output.workbook.Term;
import dev.indexwright.result.Figure;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The return of selling an underlying's currencies one month forward. */
final class Hedge {
    /**
     * A close that a hedge may be struck or sized at.
     *
     * @param level the hedged index's, before it is scaled
     */
    record Close(LocalDate day, double level, double underlying, Map<String, Double> currencyWeights) {}

    /** The closes at which a day's hedge was struck and sized. */
    record Terms(Close struck, Close sized) {}

    private final Map<LocalDate, Terms> terms = new HashMap<>();
    private final Underlying underlying;
    private final BusinessCalendar calendar;
    private final Conversion rates;
    private final String home;
    private final NavigableMap<LocalDate, Close> closes = new TreeMap<>();

    Hedge(Underlying underlying, String home, BusinessCalendar calendar, Conversion rates, List<Close> earlier) {
        this.underlying = underlying;
        this.home = home;
        this.calendar = calendar;
        this.rates = rates;
        earlier.forEach(close -> closes.put(close.day(), close));
    }

    /** Those that a later day can still look back to. */
    List<Close> closes() {
        return List.copyOf(closes.values());
    }

    /** To be called for each day in turn, with the level of the day before. It adds what it used to the figures. */
    double next(LocalDate previous, double level, LocalDate day, VariantFormula.Reset reset, List<Figure> figures) {
        closes.computeIfAbsent(
                previous,
                close -> new Close(
                        close,
                        level,
                        underlying.series().on(close),
                        underlying.currencyWeights().apply(close)));
        Close monthEnd = before(day.withDayOfMonth(1));
        // A monthly hedge is sized the day before it is struck.
        Close eve = before(monthEnd.day());
        closes.headMap(eve.day()).clear();
        Close struck = reset == VariantFormula.Reset.MONTHLY ? monthEnd : before(day);
        Close sized = reset == VariantFormula.Reset.MONTHLY ? eve : struck;
        terms.put(day, new Terms(struck, sized));
        double gain = 0;
        for (Map.Entry<String, Double> exposure : sized.currencyWeights().entrySet()) {
            String currency = exposure.getKey();
            boolean fullMonth = struck.day().getMonth() != day.getMonth();
            double sold =
                    fullMonth ? rates.forward(currency, home, struck.day()) : forwardToMonthEnd(currency, struck.day());
            double worth = forwardToMonthEnd(currency, day);
            double spot = rates.spot(currency, home, sized.day());
            gain += exposure.getValue() * (sold - worth) / spot;
            if (!currency.equals(home)) {
                figures.add(new Figure("weight of " + currency + " on " + sized.day(), exposure.getValue(), ""));
                figures.add(new Figure(currency + " spot on " + sized.day(), spot, ""));
                figures.add(new Figure(currency + " forward sold on " + struck.day(), sold, ""));
                figures.add(new Figure(
                        currency + " forward to the month's end", worth, "the gain is weight x (sold - this) / spot"));
            }
        }
        double start = converted(struck.underlying(), struck.day());
        double unhedged = start == 0 ? 0 : converted(underlying.series().on(day), day) / start;
        double hedge = sized.level() / struck.level() * gain;
        figures.add(new Figure("unhedged growth since " + struck.day(), unhedged, ""));
        figures.add(new Figure(
                "hedge return since " + struck.day(), hedge, "the level is that day's, times the sum of these two"));
        return struck.level() * (unhedged + hedge);
    }

    /** The level of a day that {@link #next} has had. The scale is what the index's levels have been multiplied by. */
    Term prove(Proof proof, Term close, double scale) {
        LocalDate day = proof.day();
        Close struck = requireNonNull(terms.get(day)).struck();
        Close sized = requireNonNull(terms.get(day)).sized();
        Block hedges = proof.workings("Hedges");
        sized.currencyWeights().entrySet().stream()
                .filter(exposure -> !exposure.getKey().equals(home))
                .forEach(exposure -> {
                    String currency = exposure.getKey();
                    Term sold = struck.day().getMonth() != day.getMonth()
                            ? forward(currency, struck.day(), proof)
                            : forwardToMonthEnd(currency, struck.day(), proof);
                    Block.Line line = hedges.line().text("Currency", currency);
                    Term move = line.formula("Sold at", sold, CellStyle.DECIMAL)
                            .minus(line.formula(
                                    "Worth now", forwardToMonthEnd(currency, day, proof), CellStyle.DECIMAL));
                    line.formula(
                            "Gain",
                            proof.input(
                                            "Weight of " + currency + " on " + sized.day(),
                                            exposure.getValue(),
                                            CellStyle.PERCENT)
                                    .times(move)
                                    .over(spot(currency, sized.day(), proof)),
                            CellStyle.PERCENT);
                });
        String own = underlying.series().currency();
        Term start = proof.input("Underlying on " + struck.day(), struck.underlying(), CellStyle.LEVEL)
                .times(spot(own, struck.day(), proof));
        Term unhedged = proof.step(
                "Unhedged growth",
                start.value() == 0
                        ? Term.of(0)
                        : close.times(spot(own, day, proof)).over(start),
                CellStyle.DECIMAL);
        Term opening = proof.input("Level of " + struck.day(), scale * struck.level(), CellStyle.LEVEL);
        Term size = proof.input("Level of " + sized.day(), scale * sized.level(), CellStyle.LEVEL);
        return opening.times(unhedged.plus(
                proof.step("Hedge return", size.over(opening).times(hedges.sum("Gain")), CellStyle.PERCENT)));
    }

    private Term spot(String currency, LocalDate day, Proof proof) {
        return proof.rate(currency, home, day.toString(), rates.spot(currency, home, day));
    }

    private Term forward(String currency, LocalDate day, Proof proof) {
        return proof.rate(currency, home, "forward of " + day, rates.forward(currency, home, day));
    }

    private Term forwardToMonthEnd(String currency, LocalDate day, Proof proof) {
        Term spot = spot(currency, day, proof);
        int last = calendar.lastBusinessDay(YearMonth.from(day)).getDayOfMonth();
        return spot.plus(forward(currency, day, proof)
                .minus(spot)
                .times(Term.of(last).minus(day.getDayOfMonth()))
                .over(last));
    }

    /** The last close before a day; failing that, the first. */
    private Close before(LocalDate day) {
        return Objects.requireNonNullElse(closes.lowerEntry(day), closes.firstEntry())
                .getValue();
    }

    private double converted(double level, LocalDate day) {
        return level * rates.spot(underlying.series().currency(), home, day);
    }

    /** Between spot and the one-month forward, by the share of the month that is left. */
    private double forwardToMonthEnd(String currency, LocalDate day) {
        double spot = rates.spot(currency, home, day);
        int last = calendar.lastBusinessDay(YearMonth.from(day)).getDayOfMonth();
        return spot + (rates.forward(currency, home, day) - spot) * (last - day.getDayOfMonth()) / last;
    }
}
