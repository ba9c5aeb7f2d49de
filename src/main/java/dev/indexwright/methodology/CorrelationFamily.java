package dev.indexwright.methodology;

import dev.indexwright.text.Keyword;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A study of the historical and implied correlations of pairs of series.
 *
 * @param context a series to draw beside them, such as VIX, if the data has it; may be empty
 * @param clauses the words for the steps of the calculation
 * @param summaryPeriods those that {@code summaries.csv} has beside years and days
 */
public record CorrelationFamily(
        BusinessCalendar calendar,
        List<Pair> pairs,
        Settings settings,
        String context,
        List<Clause> clauses,
        Set<SummaryPeriod> summaryPeriods)
        implements Family {
    /** A period over which figures can be summarised. */
    public enum SummaryPeriod implements Keyword {
        HALF_YEAR,
        MONTH
    }

    /** The steps that a methodology may put into words. */
    public enum Step implements Keyword {
        REALIZED_CORRELATION,
        ROLLING_WINDOW,
        IMPLIED_CORRELATION,
        PREMIUM,
        SHIFT,
        PROXY_PAIR,
        CONTINUOUS_DATA
    }

    /** Of the returns themselves, or of their ranks. */
    public enum Method implements Keyword {
        PEARSON,
        SPEARMAN
    }

    /** How a move is measured. */
    public enum Returns implements Keyword {
        LOG,
        PERCENT
    }

    /** Two series. */
    public record Pair(String first, String second) {

        /** Empty unless the text is two names with a slash between them. */
        public static Optional<Pair> parse(String text) {
            String[] names = text.split("/", -1);
            return names.length == 2 && !names[0].isBlank() && !names[1].isBlank()
                    ? Optional.of(new Pair(names[0].strip(), names[1].strip()))
                    : Optional.empty();
        }

        public String id() {
            return first + "/" + second;
        }

        public Pair reversed() {
            return new Pair(second, first);
        }

        public Stream<String> both() {
            return Stream.of(first, second);
        }
    }

    /**
     * How correlation is measured.
     *
     * @param window in business days; zero for one figure over the whole run
     * @param lag the business days that each return spans
     * @param maxMissingDays in a window, for which a series' prior value may stand in
     * @param impliedTermDays of several expiries, the one nearest to this is used
     * @param splitJump a fall of this much in a day, or the rise that would undo it, looks like an unadjusted split
     */
    public record Settings(
            Method method,
            Returns returns,
            int window,
            int lag,
            boolean subtractMean,
            int maxMissingDays,
            int impliedTermDays,
            double splitJump) {}

    public List<String> series() {
        return pairs.stream().flatMap(Pair::both).distinct().toList();
    }

    /** A pair publishes no levels, but can be asked for by name, either way round. */
    @Override
    public List<Listing> listings() {
        return pairs.stream()
                .map(pair -> new Listing(
                        pair.id(),
                        pair.first() + " and " + pair.second(),
                        new History(LocalDate.MIN, LocalDate.MIN, Double.NaN, null),
                        List.of()))
                .toList();
    }

    @Override
    public Stream<Clause> allClauses() {
        return clauses.stream();
    }
}
