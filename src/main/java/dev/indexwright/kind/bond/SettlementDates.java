package dev.indexwright.kind.bond;

import dev.indexwright.kind.bond.data.BondFields;
import dev.indexwright.kind.bond.data.BondRow;
import dev.indexwright.kind.bond.data.ConventionText;
import dev.indexwright.kind.bond.data.Instruments;
import dev.indexwright.time.DayNumber;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The day up to which each bond's interest accrues, and its payments count, at one close. */
final class SettlementDates {
    private final LocalDate day;
    private final DayNumber usual;

    /** Null where every bond has the usual date. */
    private final ConventionText.@Nullable Lag lag;

    private final Instruments instruments;
    private final Map<Market, DayNumber> byMarket = new ConcurrentHashMap<>();

    private record Market(String lag, String calendar) {}

    private SettlementDates(LocalDate day, LocalDate usual, ConventionText.@Nullable Lag lag, Instruments instruments) {
        this.day = day;
        this.usual = DayNumber.of(usual);
        this.lag = lag;
        this.instruments = instruments;
    }

    static SettlementDates allOn(LocalDate date, Instruments instruments) {
        return new SettlementDates(date, date, null, instruments);
    }

    static SettlementDates at(LocalDate close, BondFamily family, Instruments instruments) {
        BondSettings.Settlement rule = family.settings().on(close).settlement().orElse(null);
        if (rule == null) {
            return allOn(family.accruesThrough(close), instruments);
        }
        YearMonth month = YearMonth.from(close);
        return rule.monthEnd() == BondSettings.MonthEnd.FIRST_OF_NEXT_MONTH
                        && close.equals(family.calendar().lastBusinessDay(month))
                ? allOn(month.plusMonths(1).atDay(1), instruments)
                : new SettlementDates(close, rule.lag().after(close, family.calendar()), rule.lag(), instruments);
    }

    /** Of a bond with no lag or calendar of its own. */
    LocalDate usual() {
        return usual.date();
    }

    DayNumber of(BondRow row) {
        ConventionText.Lag stated = lag;
        if (stated == null
                || !(row.has(BondFields.SETTLEMENT) || (stated.business() && row.has(BondFields.CALENDAR)))) {
            return usual;
        }
        return byMarket.computeIfAbsent(
                new Market(row.text(BondFields.SETTLEMENT), row.text(BondFields.CALENDAR)),
                market -> DayNumber.of(ConventionText.settlementLag(market.lag())
                        .orElse(stated)
                        .after(day, instruments.calendar(row))));
    }
}
