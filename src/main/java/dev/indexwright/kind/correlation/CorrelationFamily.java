package dev.indexwright.kind.correlation;

import dev.indexwright.committee.Committee;
import dev.indexwright.committee.Ruling;
import dev.indexwright.kind.Calculator;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Family;
import dev.indexwright.kind.IndexRun;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.Needs;
import dev.indexwright.kind.Origin;
import dev.indexwright.kind.Output;
import dev.indexwright.kind.SeriesCommittee;
import dev.indexwright.methodology.CalculationStep;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.History;
import dev.indexwright.methodology.Listing;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.RuleText;
import dev.indexwright.result.RunResult;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.text.Keyword;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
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
    public enum Step implements CalculationStep {
        REALIZED_CORRELATION,
        ROLLING_WINDOW,
        IMPLIED_CORRELATION,
        PREMIUM,
        SHIFT,
        PROXY_PAIR,
        CONTINUOUS_DATA;

        @Override
        public Tie tie() {
            return switch (this) {
                case REALIZED_CORRELATION -> Tie.of("method returns lag subtract_mean", "");
                case ROLLING_WINDOW -> Tie.of("window", "");
                case IMPLIED_CORRELATION ->
                    Tie.of(
                            "implied_term_days",
                            "Of a pair's expiries on a day, the one nearest to the methodology's term is used, and in a tie the earlier");
                case PREMIUM -> Tie.of("", "");
                case SHIFT -> Tie.of("", "");
                case PROXY_PAIR ->
                    Tie.of(
                            "",
                            "The proxy is the quoted pair that is closest in currency, then region, then sector, then shared assets, then name");
                case CONTINUOUS_DATA ->
                    Tie.of(
                            "max_missing_days",
                            "Data with more missing days than the methodology allows is not continuous");
            };
        }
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
                        List.of(),
                        List.of(pair.reversed().id())))
                .toList();
    }

    @Override
    public Stream<Clause> allClauses() {
        return clauses.stream();
    }

    @Override
    public List<CalculationStep> steps() {
        return List.of(Step.values());
    }

    @Override
    public Optional<Record> settingsOn(LocalDate day) {
        return Optional.of(settings);
    }

    @Override
    public Needs needs() {
        return Needs.ofSeries(series(), List.of(), List.of(context));
    }

    @Override
    public Map<String, List<String>> quotedSeries() {
        return Map.of("the study", series());
    }

    @Override
    public List<RuleText> rules() {
        return List.of(RuleFile.shippedText(Coverage.RULES));
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                new Output(
                        OutputFile.CORRELATIONS,
                        CorrelationFiles.COLUMNS,
                        (result, csv) ->
                                result.correlations().ifPresent(study -> CorrelationFiles.days(study.days(), csv))),
                new Output(
                        OutputFile.SUMMARIES,
                        CorrelationFiles.SUMMARY_COLUMNS,
                        (result, csv) -> result.correlations()
                                .ifPresent(study -> CorrelationFiles.summaries(study, summaryPeriods, csv))));
    }

    @Override
    public List<Panel> charts(RunResult result) {
        return result.correlations()
                .map(study -> new CorrelationCharts(study, context).all())
                .orElseGet(() -> Family.super.charts(result));
    }

    @Override
    public String report(Definition methodology, RunResult result, Origin origin) {
        return result.correlations()
                .map(study -> new CorrelationReport(methodology, result, study, origin).html())
                .orElseGet(() -> Family.super.report(methodology, result, origin));
    }

    @Override
    public String summary(RunResult result) {
        return result.correlations().map(CorrelationReport::summary).orElse("") + Family.super.summary(result);
    }

    @Override
    public Calculator open(Inputs inputs) {
        CorrelationData quotes = new CorrelationData(inputs.folder(), inputs.problems());
        Committee committee = SeriesCommittee.read(
                inputs, Needs.of(inputs.methodology().families()).levels());
        committee
                .rulings(Ruling.Move.class)
                .forEach(move -> inputs.problems()
                        .error(
                                move.resolution().minute().location(),
                                "a correlation study has no rebalancing to move"));
        return new Calculator() {
            @Override
            public Committee committee() {
                return committee;
            }

            @Override
            public void doubt(Doubts doubts) {
                QuoteDoubts.find(quotes, doubts);
            }

            @Override
            public void run(IndexRun run) {
                CorrelationRun.run(CorrelationFamily.this, quotes, run);
            }
        };
    }
}
