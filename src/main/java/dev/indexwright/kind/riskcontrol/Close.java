package dev.indexwright.kind.riskcontrol;

import dev.indexwright.committee.Ruling;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;

/** One day's close. The rules say whether it rebalances, and whether its leverage is capped. */
public final class Close {

    private final LocalDate day;
    private final LocalDate nextDay;
    private final RiskControl settings;
    private final double volatility;
    private final List<Ruling.Move> moves;
    private boolean scheduled;
    private boolean rebalances;
    private boolean capped;

    public Close(LocalDate day, LocalDate nextDay, RiskControl settings, double volatility, List<Ruling.Move> moves) {
        this.day = day;
        this.nextDay = nextDay;
        this.settings = settings;
        this.volatility = volatility;
        this.moves = moves;
    }

    public RiskControl.Cycle getCycle() {
        return settings.rebalance();
    }

    public boolean isEndOfWeek() {
        return nextDay.isAfter(day.with(TemporalAdjusters.nextOrSame(DayOfWeek.SUNDAY)));
    }

    public boolean isEndOfMonth() {
        return nextDay.getMonth() != day.getMonth();
    }

    public boolean isMovedAway() {
        return moves.stream().anyMatch(move -> move.decision().date().equals(day));
    }

    public boolean isMovedHere() {
        return moves.stream().anyMatch(move -> move.to().equals(day));
    }

    /** Huge, but finite, when there is no volatility. */
    public double getLeverageForTarget() {
        return Math.min(Double.MAX_VALUE, settings.targetVolatility() / volatility);
    }

    public double getMaxLeverage() {
        return settings.maxLeverage();
    }

    public void setScheduled(boolean due) {
        scheduled = due;
    }

    public boolean isScheduled() {
        return scheduled;
    }

    public void rebalance() {
        rebalances = true;
    }

    public void capLeverage() {
        capped = true;
    }

    public boolean rebalances() {
        return rebalances;
    }

    public boolean capBinds() {
        return capped;
    }

    public double leverage() {
        return capped ? getMaxLeverage() : getLeverageForTarget();
    }
}
