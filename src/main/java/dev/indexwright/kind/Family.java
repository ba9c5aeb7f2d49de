package dev.indexwright.kind;

import dev.indexwright.formula.Formula;
import dev.indexwright.methodology.CalculationStep;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Listing;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.output.chart.SeriesCharts;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.result.RuleText;
import dev.indexwright.result.RunResult;
import dev.indexwright.rules.RuleFile;
import dev.indexwright.table.TableFormat;
import dev.indexwright.time.BusinessCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Indices of one kind that are calculated together: one node in the graph of a run. */
public interface Family {
    BusinessCalendar calendar();

    /** Its indices, with their latest names. */
    List<Listing> listings();

    /** Reads and checks the kind's tables, and records every fault in the inputs' problems. */
    Calculator open(Inputs inputs);

    /** Its rules and caps, from every dated version. */
    default Stream<Clause> allClauses() {
        return Stream.empty();
    }

    /** The fixed steps of its calculation, which its {@code rules} put into words. */
    default List<CalculationStep> steps() {
        return List.of();
    }

    /** The settings that those steps use on a day, with every default filled in. Each component is named as its key. */
    default Optional<Record> settingsOn(LocalDate day) {
        return Optional.empty();
    }

    /** The formulas of its settings and measures, from every dated version, for the rule book to put into words. */
    default Stream<Formula> writtenFormulas() {
        return Stream.empty();
    }

    default Needs needs() {
        return Needs.NONE;
    }

    /** The business days of data that it reads before an index's first day, or before a reference date. */
    default int daysOfHistory() {
        return 0;
    }

    /** Whether its committee can decide this at all. */
    default boolean takes(CommitteeDecision.Action action) {
        return action != CommitteeDecision.Action.HOLD;
    }

    /** Whether it can tell, without its data, that a committee's decision about this id is its own. */
    default boolean knows(String id) {
        return needs().levels().stream().anyMatch(id::equalsIgnoreCase);
    }

    /** Its own forms of its kind's tables. */
    default List<TableFormat> tables() {
        return List.of();
    }

    /** The Drools that it runs. */
    default List<RuleText> rules() {
        return List.of();
    }

    /** Compiles the rules that a run is likely to need, so that they are ready when it does. */
    default void compile(RunScope scope) {
        rules().forEach(RuleFile::shipped);
    }

    /** Records rule files that do not compile, and rules that contradict each other or never apply. */
    default void check(Problems problems) {
        rules().forEach(file -> problems.check(() -> RuleFile.shipped(file)));
    }

    /** The files that a run writes, beside the warnings, the manifest and the report. */
    default List<Output> outputs() {
        return List.of(Output.LEVELS);
    }

    /** Named groups of input series, for the limit on stale prices. Holdings and exposures need not be listed. */
    default Map<String, List<String>> quotedSeries() {
        return Map.of();
    }

    default List<Panel> charts(RunResult result) {
        return Stream.concat(new SeriesCharts(result).all().stream(), Stream.of(allocationChart(result)))
                .toList();
    }

    /** What its indices hold over time, from the result's allocations. */
    default Panel allocationChart(RunResult result) {
        return new SeriesCharts(result).allocations("percent of the index, at each close", UnaryOperator.identity());
    }

    /** The page {@code report.html}. */
    default String report(Definition methodology, RunResult result, Origin origin) {
        return new SeriesReport(methodology, result, origin).html();
    }

    /** What {@code run} prints. */
    default String summary(RunResult result) {
        return SeriesReport.summary(result);
    }
}
