package dev.indexwright.result;

import dev.indexwright.text.Keyword;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Our levels against the official ones. Every gap is ours less theirs, in basis points.
 *
 * @param series one for each official series that was matched
 * @param trials of other values of the assumptions, those that close most of the gap first; none unless they were asked for
 */
public record Reconciliation(
        boolean agrees, List<Series> series, List<Trial> trials, List<String> notices, List<WarningSummary> warnings) {

    /**
     * One of our series against its official one, on the days that both have.
     *
     * @param ticker ours, or failing that the index and its return type
     * @param official what the official file calls it
     * @param gap in the return from the first of those days to the last
     * @param causes the likeliest first
     * @param split empty without the official constituents
     */
    public record Series(
            String index,
            String ticker,
            String official,
            String currency,
            ReturnType returnType,
            boolean agrees,
            double gap,
            List<Cause> causes,
            List<Break> breaks,
            Optional<Split> split,
            List<Day> days) {

        public LocalDate from() {
            return days.get(0).previous();
        }

        public LocalDate to() {
            return days.get(days.size() - 1).date();
        }
    }

    /**
     * The returns from one day that both sides have to the next. A volatility or a correlation is no chain of returns, so
     * there the gap is between the two levels.
     *
     * @param tolerance the largest gap that the rounding of the official figures can explain, unless one was set
     */
    public record Day(
            LocalDate previous,
            LocalDate date,
            double ours,
            double official,
            double ourReturn,
            double officialReturn,
            double gap,
            double tolerance) {

        public boolean isBreak() {
            return Math.abs(gap) > tolerance;
        }
    }

    /**
     * A day whose gap is beyond the tolerance.
     *
     * @param reversedOn the day by which the gap has been undone; null if it is not undone soon
     * @param reverses the day of the earlier break that this one undoes, or null
     * @param id the security or the currency behind its cause, or empty
     */
    public record Break(
            LocalDate date,
            double gap,
            @Nullable LocalDate reversedOn,
            @Nullable LocalDate reverses,
            Cause.Type cause,
            String id) {

        /** Whether it reverses, in a few words. */
        public String reversal() {
            return reversedOn != null
                    ? "reversed by " + reversedOn
                    : reverses != null ? "reverses " + reverses : "stays";
        }
    }

    /**
     * What may lie behind some of the breaks.
     *
     * @param id the security or the currency, or empty
     * @param share of all the gaps, taken without their signs, that it would explain
     * @param confidence from 0 to 1: a rough measure of its evidence, and no probability
     */
    public record Cause(
            Type type, String id, LocalDate from, LocalDate to, double share, double confidence, String evidence) {

        /** Later releases may add types. */
        public enum Type implements Keyword {
            PRICE("A price that is out of line"),
            INCOME("A coupon or a dividend"),
            CARRIED("A carried price or rate"),
            CURRENCY("An exchange rate"),
            REBALANCING("Other members or weights"),
            DRIFT("A steady drift"),
            SHIFTED_DATES("Dates that are a day out"),
            OTHER_SERIES("Another series"),
            /** A corporate action, a committee's decision, or a suspect warning, on the day of a break. */
            EVENT("An event on the day"),
            UNKNOWN("Cannot be told");

            private final String title;

            Type(String title) {
                this.title = title;
            }

            public String title() {
                return title;
            }
        }
    }

    /**
     * The gap by what makes it up, on the days that the official constituents cover.
     *
     * @param names the securities with the largest effects first
     */
    public record Split(Effects total, List<SplitDay> days, List<NameEffects> names, List<OneSided> oneSided) {}

    /**
     * These add up to the gap.
     *
     * @param other what the official constituents leave unexplained of the official level itself
     */
    public record Effects(
            double membership, double weight, double price, double income, double currency, double other) {

        public static final Effects NONE = new Effects(0, 0, 0, 0, 0, 0);

        public double sum() {
            return membership + weight + price + income + currency + other;
        }

        public Effects plus(Effects more) {
            return new Effects(
                    membership + more.membership,
                    weight + more.weight,
                    price + more.price,
                    income + more.income,
                    currency + more.currency,
                    other + more.other);
        }
    }

    /** One day's effects. */
    public record SplitDay(LocalDate date, Effects effects) {}

    /** One security's effects, over all the days. */
    public record NameEffects(String id, Effects effects) {}

    /**
     * A security that only one side holds after a rebalancing of ours.
     *
     * @param ours whether it is ours alone
     * @param weight on the side that holds it, as a fraction
     * @param rule ours that decided it, or empty
     */
    public record OneSided(
            LocalDate rebalanceDate, String id, boolean ours, double weight, String rule, String detail) {}

    /**
     * A run with one assumption changed.
     *
     * @param closes the share of the gaps, taken without their signs, that it removes; negative if it widens them, and NaN if it cannot be run
     * @param fault why it cannot be run, or empty
     */
    public record Trial(String assumption, String change, double closes, int breaks, String fault) {}
}
