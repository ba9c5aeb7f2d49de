package dev.indexwright.report;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Origin;
import dev.indexwright.output.chart.Chart;
import dev.indexwright.output.chart.Panel;
import dev.indexwright.result.Reconciliation;
import dev.indexwright.result.ReturnType;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the page of a reconciliation shows, and what the terminal does. */
public record ReconciliationReport(Definition methodology, Reconciliation result, Origin origin) {

    /** One part of a split gap. */
    public record Effect(String name, double basisPoints) {}

    public static String verdict(Reconciliation result) {
        long differing =
                result.series().stream().filter(series -> !series.agrees()).count();
        if (differing == 0) {
            return result.agrees()
                    ? "Our levels agree with the official ones."
                    : "Our levels agree with the official ones as far as they go, but an index has stopped.";
        }
        return result.series().size() == 1
                ? "Our levels differ from the official ones."
                : differing + " of the " + result.series().size() + " series " + (differing == 1 ? "differs" : "differ")
                        + " from the official levels.";
    }

    public static double usualTolerance(Reconciliation.Series series) {
        return series.days().stream()
                .mapToDouble(Reconciliation.Day::tolerance)
                .sorted()
                .skip(series.days().size() / 2)
                .findFirst()
                .orElseThrow();
    }

    public static String title(Reconciliation.Cause.Type type, String id) {
        return type.title() + (id.isEmpty() ? "" : ": " + id);
    }

    public static String confidence(Reconciliation.Cause cause) {
        return cause.type() == Reconciliation.Cause.Type.UNKNOWN
                ? ""
                : cause.confidence() >= 0.8
                        ? "strong evidence"
                        : cause.confidence() >= 0.5 ? "some evidence" : "weak evidence";
    }

    /** The largest, in order of date. */
    public static List<Reconciliation.Break> largestBreaks(Reconciliation.Series series, int most) {
        return series.breaks().stream()
                .sorted(Comparator.comparingDouble(day -> -Math.abs(day.gap())))
                .limit(most)
                .sorted(Comparator.comparing(Reconciliation.Break::date))
                .toList();
    }

    public static List<Effect> effects(Reconciliation.Effects effects) {
        return List.of(
                new Effect("Membership", effects.membership()),
                new Effect("Weight", effects.weight()),
                new Effect("Price", effects.price()),
                new Effect("Income", effects.income()),
                new Effect("Currency", effects.currency()),
                new Effect("Not explained by the constituents", effects.other()));
    }

    /** Those that differ first. */
    public static List<Reconciliation.Series> inOrder(Reconciliation result) {
        return result.series().stream()
                .sorted(Comparator.comparing(Reconciliation.Series::agrees))
                .toList();
    }

    public String span() {
        return result.series().stream()
                        .map(Reconciliation.Series::from)
                        .min(Comparator.naturalOrder())
                        .orElseThrow() + " to "
                + result.series().stream()
                        .map(Reconciliation.Series::to)
                        .max(Comparator.naturalOrder())
                        .orElseThrow();
    }

    public static Panel chart(Reconciliation result) {
        return new Panel(
                "The gap",
                "ours less the official, in basis points",
                Chart.of(inOrder(result).stream()
                        .flatMap(series -> {
                            Map<LocalDate, Double> daily = new TreeMap<>();
                            Map<LocalDate, Double> total = new TreeMap<>();
                            double sum = 0;
                            for (Reconciliation.Day day : series.days()) {
                                sum += day.gap();
                                daily.put(day.date(), day.gap());
                                total.put(day.date(), sum);
                            }
                            return Stream.of(
                                            new Chart.Trace(series.ticker(), "Each day", daily),
                                            new Chart.Trace(series.ticker(), "Added up", total))
                                    .limit(series.returnType() == ReturnType.LEVEL ? 1 : 2);
                        })
                        .toList()));
    }
}
