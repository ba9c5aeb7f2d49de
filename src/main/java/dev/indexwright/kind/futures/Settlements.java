package dev.indexwright.kind.futures;

import static java.util.Objects.requireNonNull;

import dev.indexwright.kind.futures.data.Contract;
import dev.indexwright.kind.futures.data.Product;
import dev.indexwright.market.SeriesMarket;
import dev.indexwright.market.WarningLog;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.problem.InputException;
import dev.indexwright.result.Warning;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The contracts' prices as the indices of one run use them, with every stand-in flagged once. */
final class Settlements {
    /** A price, and the words for where it comes from, which are empty for the day's own. */
    record Settlement(double price, PriceSource source, String note) {}

    private record Use(Contract contract, LocalDate day) {}

    private final SeriesMarket market;
    private final Function<PriceFacts, Optional<PriceSource>> rules =
            RuleFile.shipped(FuturesFamily.RULES).answering(PriceSource.class);
    private final Set<Use> reported = new HashSet<>();

    Settlements(SeriesMarket market) {
        this.market = market;
    }

    /** Empty if the rules allow no price. */
    Optional<PriceSource> source(Product product, YearMonth month, LocalDate day, FuturesTerms terms) {
        LocalDate latest = product.prices(month).floorKey(day);
        int limit = market.staleLimit(day);
        NavigableMap<YearMonth, Double> curve =
                day.equals(latest) ? Collections.emptyNavigableMap() : curve(product, day);
        return rules.apply(new PriceFacts(
                latest != null,
                latest == null ? 0 : SeriesMarket.daysStale(market.calendar(), latest, day, limit),
                limit,
                terms.unpricedMonths().contains(FuturesTerms.Estimate.INTERPOLATE),
                terms.unpricedMonths().contains(FuturesTerms.Estimate.EXTRAPOLATE),
                curve.headMap(month).size(),
                curve.tailMap(month, false).size()));
    }

    /** That of the day; or, on a day with no price at all, the last within the limit. */
    private NavigableMap<YearMonth, Double> curve(Product product, LocalDate day) {
        LocalDate latest = product.days().floor(day);
        int limit = market.staleLimit(day);
        return latest == null || SeriesMarket.daysStale(market.calendar(), latest, day, limit) > limit
                ? Collections.emptyNavigableMap()
                : product.curve(latest);
    }

    /** Throws if the rules allow no price. */
    Settlement of(FuturesIndex index, Product product, YearMonth month, LocalDate day) {
        String need = "on " + day + ", index " + index.listing().id();
        PriceSource source = source(product, month, day, index.terms().on(day))
                .orElseThrow(() -> missing(product, month, day, need));
        Map.Entry<LocalDate, Double> latest = product.prices(month).floorEntry(day);
        Settlement used = switch (source) {
            case OWN -> new Settlement(requireNonNull(latest).getValue(), source, "");
            case CARRIED ->
                new Settlement(requireNonNull(latest).getValue(), source, "carried forward from " + latest.getKey());
            case INTERPOLATED, EXTRAPOLATED -> estimate(product, month, day, source, need);
        };
        if (reported.add(new Use(product.contract(month), day))) {
            report(product.contract(month).toString(), product.prices(month), day, used);
        }
        return used;
    }

    /** On a straight line through two months' squared prices, over the business days to their expiries. */
    private Settlement estimate(Product product, YearMonth month, LocalDate day, PriceSource source, String need) {
        NavigableMap<YearMonth, Double> curve = curve(product, day);
        Map.Entry<YearMonth, Double> far =
                source == PriceSource.INTERPOLATED ? curve.higherEntry(month) : curve.lowerEntry(month);
        Map.Entry<YearMonth, Double> near = curve.lowerEntry(source == PriceSource.INTERPOLATED ? month : far.getKey());
        LocalDate origin = product.dates(near.getKey(), need).expiry();
        double share = market.calendar()
                        .daysBetween(origin, product.dates(month, need).expiry())
                / (double) market.calendar()
                        .daysBetween(origin, product.dates(far.getKey(), need).expiry());
        double square = near.getValue() * near.getValue()
                + share * (far.getValue() * far.getValue() - near.getValue() * near.getValue());
        String note = source.name().toLowerCase(Locale.ROOT) + " from " + near.getKey() + " and " + far.getKey();
        if (!Double.isFinite(square) || Math.min(square, Math.min(near.getValue(), far.getValue())) <= 0) {
            throw new InputException(
                    product.pricesTable(),
                    need + " needs " + product.contract(month) + ", which has no price and cannot be " + note
                            + ", as that gives none above zero",
                    "add its price");
        }
        return new Settlement(Math.sqrt(square), source, note);
    }

    private void report(String id, NavigableMap<LocalDate, Double> history, LocalDate day, Settlement used) {
        WarningLog warnings = market.warnings();
        warnings.plausibility().check(id, Quantity.FUTURES_PRICE, history, day);
        warnings.watch().used(day, id, Quantity.FUTURES_PRICE, history, day);
        if (used.source() != PriceSource.OWN) {
            Warning.Type type = switch (used.source()) {
                case INTERPOLATED -> Warning.Type.ESTIMATED;
                case EXTRAPOLATED -> Warning.Type.EXTRAPOLATED;
                default -> Warning.Type.CARRIED_PRICE;
            };
            warnings.add(
                    day,
                    "",
                    id,
                    type,
                    "no price; " + Numbers.exact(Numbers.trimmed(used.price())) + " is " + used.note());
        }
    }

    private InputException missing(Product product, YearMonth month, LocalDate day, String need) {
        LocalDate latest = product.prices(month).floorKey(day);
        LocalDate later = product.prices(month).higherKey(day);
        String cause = latest == null
                ? "which has no price yet" + (later == null ? "" : ", and none until " + later)
                : "whose last price is of " + latest + ", past the stale_limit of "
                        + Numbers.count(market.staleLimit(day), "business day");
        return new InputException(
                product.pricesTable(),
                need + " needs " + product.contract(month) + ", " + cause,
                "add its prices, leave the day out with --from or --to, or have the committee hold another contract; 'unpriced_months' lets a methodology estimate a price from other months");
    }
}
