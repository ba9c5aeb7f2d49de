package dev.indexwright.result;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one index's levels came about on one day, in one currency.
 *
 * @param previousDate null on the index's first day
 * @param rebalanceDate the rebalancing whose members earned the return; null for an index that holds no securities
 * @param contributions in order of id; their weights times their returns sum to the index's return
 * @param figures the values on the way to its level
 * @param committee the decisions that stand on the day, or bear on the days since the previous level
 * @param events for an equity index, all that happened since the previous close, in order
 */
public record LevelExplanation(
        String index,
        String name,
        String currency,
        LocalDate date,
        @Nullable LocalDate previousDate,
        @Nullable LocalDate rebalanceDate,
        List<Step> levels,
        List<Contribution> contributions,
        List<Figure> figures,
        List<CommitteeDecision> committee,
        List<String> notices,
        List<IndexEvent> events) {
    /** Of an index without a divisor. */
    public LevelExplanation(
            String index,
            String name,
            String currency,
            LocalDate date,
            @Nullable LocalDate previousDate,
            @Nullable LocalDate rebalanceDate,
            List<Step> levels,
            List<Contribution> contributions,
            List<Figure> figures,
            List<CommitteeDecision> committee,
            List<String> notices) {
        this(
                index,
                name,
                currency,
                date,
                previousDate,
                rebalanceDate,
                levels,
                contributions,
                figures,
                committee,
                notices,
                List.of());
    }

    /** One series' move: the level is the previous level times one plus the return. */
    public record Step(ReturnType returnType, String ticker, double previousLevel, double dayReturn, double level) {}

    /**
     * One security's part in the day.
     *
     * @param weight at the previous close
     * @param interestReturn for a stock, the return from dividends
     * @param priceDate the day that the price is from, which is earlier than the level's if it was carried forward
     */
    public record Contribution(
            String id,
            double weight,
            double previousPrice,
            double price,
            LocalDate priceDate,
            double interestReturn,
            double priceReturn) {

        /** How the id of kept cash starts. Its currency follows. */
        public static final String CASH = "cash ";

        /** Whether it is cash that the index has kept through a rebalancing, and no security. */
        public boolean isCash() {
            return id.startsWith(CASH);
        }

        /** Its part of the index's total return. */
        public double total() {
            return weight * (interestReturn + priceReturn);
        }
    }
}
