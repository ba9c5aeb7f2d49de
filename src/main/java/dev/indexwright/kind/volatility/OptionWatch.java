package dev.indexwright.kind.volatility;

import dev.indexwright.methodology.PublicationLimits;
import dev.indexwright.plausibility.MarketWatch;
import dev.indexwright.plausibility.Quantity;
import dev.indexwright.time.Moment;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeSet;

/** Reports one underlying's quotes of a day that is about to be published. Its members are its options. */
record OptionWatch(MarketWatch watch, OptionData data, String underlying, String index) {
    private record Premium(Moment expiry, double strike, OptionQuote.Type type, double bid, double ask) {}

    void report(LocalDate day) {
        List<Premium> today = premiums(day);
        List<LocalDate> before = new TreeSet<>(data.days(underlying))
                .headSet(day, false).descendingSet().stream()
                        .limit(PublicationLimits.MOST_DAYS_BEFORE)
                        .toList();
        watch.priced(new MarketWatch.PricedDay(
                day,
                index,
                false,
                Math.max(1, today.size()),
                today.size(),
                before.stream()
                        .map(earlier -> data.quotes(underlying, earlier).size())
                        .toList(),
                before.stream()
                        .filter(earlier -> premiums(earlier).equals(today))
                        .findFirst()));
        for (Moment expiry : before.isEmpty()
                ? List.<Moment>of()
                : today.stream().map(Premium::expiry).distinct().toList()) {
            OptionData.Forward now = data.forward(underlying, day, expiry);
            OptionData.Forward then = data.forward(underlying, before.get(0), expiry);
            watch.moved(day, index, underlying, Quantity.INTEREST_RATE, then.rate(), now.rate());
            watch.moved(day, index, underlying, Quantity.MEASURE, then.forward(), now.forward());
            watch.moved(day, index, underlying, Quantity.MEASURE, then.annuity(), now.annuity());
        }
    }

    private List<Premium> premiums(LocalDate day) {
        return data.quotes(underlying, day).stream()
                .map(quote -> new Premium(quote.expiry(), quote.strike(), quote.type(), quote.bid(), quote.ask()))
                .toList();
    }
}
