package dev.indexwright.output;

import dev.indexwright.calc.risk.Performance;
import dev.indexwright.methodology.Publication;
import dev.indexwright.output.chart.Chart;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.result.LevelSeries;
import dev.indexwright.result.ReturnType;
import dev.indexwright.result.RunResult;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a report says first of one index, whatever its kind.
 *
 * @param series all of the index's
 * @param headline the one that its key figures are of
 */
public record Factsheet(List<LevelSeries> series, LevelSeries headline) {

    /** A figure in large type. */
    public record Figure(String label, String value, boolean isLoss) {

        public Figure(String label, String value) {
            this(label, value, false);
        }

        static Figure ofReturn(String label, double fraction) {
            return new Figure(label, Numbers.percent(fraction, 2), fraction < 0);
        }
    }

    /** In the methodology's order, so its headline index is the first. Those of other methodologies come last. */
    public static List<Factsheet> of(RunResult result) {
        Map<String, List<LevelSeries>> byIndex = result.series().stream()
                .collect(Collectors.groupingBy(LevelSeries::index, LinkedHashMap::new, Collectors.toList()));
        Map<String, LevelSeries> headlines = result.headlineSeries().stream()
                .collect(Collectors.toMap(LevelSeries::index, first -> first, (first, later) -> first));
        return byIndex.values().stream()
                .map(own -> new Factsheet(own, headlines.getOrDefault(own.get(0).index(), own.get(0))))
                .sorted(Comparator.comparing(sheet -> sheet.headline().isExternal()))
                .toList();
    }

    public String index() {
        return headline.index();
    }

    public String name() {
        return headline.name();
    }

    /** A volatility has a level, and no return. */
    public boolean hasReturns() {
        return headline.returnType() != ReturnType.LEVEL;
    }

    /** The ticker, the currency and the return, such as {@code MYINDEX, USD total return}. */
    public String subtitle() {
        return Stream.of(headline.ticker(), hasReturns() ? sort(headline) : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String sort(LevelSeries series) {
        return (series.currency().equals(Publication.LOCAL) ? "local currency" : series.currency()) + " "
                + series.returnType().keyword() + " return";
    }

    public String summary() {
        Performance run = new Performance(headline.levels());
        String close = "The index closed at %s on %s.".formatted(Numbers.fixed(run.level(), 2), run.lastDay());
        if (headline.levels().size() == 1) {
            return close;
        }
        LocalDate first = headline.levels().firstKey();
        return close
                + (hasReturns()
                        ? " It has %s %s since %s."
                                .formatted(
                                        run.sinceStart() < 0 ? "lost" : "gained",
                                        Numbers.percent(Math.abs(run.sinceStart()), 2),
                                        first)
                        : " It stood at %s on %s.".formatted(Numbers.fixed(headline.on(first), 2), first));
    }

    /** Without those for which the run is too short. */
    public List<Figure> figures() {
        Performance run = new Performance(headline.levels());
        DoubleSummaryStatistics levels =
                headline.levels().values().stream().mapToDouble(level -> level).summaryStatistics();
        Stream<Figure> others = hasReturns()
                ? Stream.of(
                        Figure.ofReturn("Month to date", run.overMonths(1)),
                        Figure.ofReturn("Year to date", run.in(Year.from(run.lastDay()))),
                        Figure.ofReturn("Since " + headline.levels().firstKey(), run.sinceStart()),
                        Figure.ofReturn("Annualised", run.annualised()),
                        Figure.ofReturn("Volatility", run.volatility()),
                        Figure.ofReturn("Maximum drawdown", run.worstDrawdown()))
                : Stream.of(
                        new Figure("Low", Numbers.fixed(levels.getMin(), 2)),
                        new Figure("Mean", Numbers.fixed(levels.getAverage(), 2)),
                        new Figure("High", Numbers.fixed(levels.getMax(), 2)));
        return Stream.concat(Stream.of(new Figure("Level", Numbers.fixed(run.level(), 2))), others)
                .filter(figure -> !figure.value().equals("-"))
                .toList();
    }

    /** One currency at a time, with the headline's first. */
    public Panel chart() {
        return new Panel(
                "Levels",
                "",
                Chart.of(series.stream()
                        .sorted(Comparator.comparing(one -> !one.equals(headline)))
                        .map(one -> new Chart.Trace(one.currency(), label(one), one.levels()))
                        .toList()));
    }

    public Panel drawdown() {
        Map<LocalDate, Double> falls = new Performance(headline.levels()).drawdowns();
        falls.replaceAll((day, fraction) -> 100 * fraction);
        return new Panel(
                "Drawdown",
                "percent below the previous high",
                Chart.of(List.of(new Chart.Trace("", label(headline), falls))));
    }

    private static String label(LevelSeries series) {
        return series.returnType() == ReturnType.LEVEL
                ? series.label()
                : Names.capitalised(series.returnType().keyword()) + " return"
                        + (series.ticker().isEmpty() ? "" : " (" + series.ticker() + ")");
    }

    /** Of its own series. */
    public PageTable<LevelSeries> returns() {
        return withReturns(PageTable.of(series)
                .text("Series", one -> Names.capitalised(sort(one)))
                .text("Ticker", "id", LevelSeries::ticker));
    }

    /** Of several indices' series. */
    public static PageTable<LevelSeries> returns(List<LevelSeries> all) {
        return withReturns(PageTable.of(all)
                .index(LevelSeries::index)
                .text("Ticker", "id", LevelSeries::ticker)
                .text(
                        "Series",
                        "muted",
                        one -> one.currency() + " " + one.returnType().keyword()));
    }

    private static PageTable<LevelSeries> withReturns(PageTable<LevelSeries> table) {
        Function<LevelSeries, Performance> run = one -> new Performance(one.levels());
        return table.text(
                        "Level",
                        "number strong",
                        one -> Numbers.fixed(run.apply(one).level(), 3))
                .percent("Month to date", one -> run.apply(one).overMonths(1), 2)
                .percent("3 months", one -> run.apply(one).overMonths(3), 2)
                .percent(
                        "Year to date",
                        one -> run.apply(one).in(Year.from(one.levels().lastKey())),
                        2)
                .percent("12 months", one -> run.apply(one).overMonths(12), 2)
                .percent("Since start", one -> run.apply(one).sinceStart(), 2)
                .percent("Annualised", one -> run.apply(one).annualised(), 2)
                .percent("Volatility", one -> run.apply(one).volatility(), 2)
                .percent("Maximum drawdown", one -> run.apply(one).worstDrawdown(), 2);
    }

    /** The latest year first, without any that has no whole month. */
    public PageTable<Year> monthlyReturns() {
        Performance run = new Performance(headline.levels());
        PageTable<Year> table = PageTable.of(Stream.iterate(
                                Year.from(run.lastDay()),
                                year -> year.getValue()
                                        >= headline.levels().firstKey().getYear(),
                                year -> year.minusYears(1))
                        .filter(year -> Arrays.stream(Month.values())
                                .anyMatch(month -> !Double.isNaN(run.in(year.atMonth(month)))))
                        .toList())
                .text(" ", Year::toString);
        Arrays.stream(Month.values())
                .forEach(month ->
                        table.percent(Dates.name(month).substring(0, 3), year -> run.in(year.atMonth(month)), 2));
        return table.percent("Year", run::in, 2);
    }
}
