package dev.indexwright.kind.correlation;

import dev.indexwright.output.CsvFile;
import dev.indexwright.result.CorrelationStudy;
import dev.indexwright.result.PairDay;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a correlation study's CSV files. */
public final class CorrelationFiles {

    static final String SUMMARY_COLUMNS =
            "by,of,count,historical,historical_dispersion,implied,implied_dispersion,premium,premium_dispersion,shift,shift_dispersion"
                    + Stream.of("historical", "implied", "premium", "shift")
                            .map(",%1$s_among_pairs,%1$s_min,%1$s_max"::formatted)
                            .collect(Collectors.joining());

    public static final String COLUMNS = "date,pair,historical,implied,implied_source,premium,shift";

    private CorrelationFiles() {}

    public static void days(List<PairDay> days, CsvFile csv) {
        days.forEach(row -> csv.date(row.date())
                .text(row.pair())
                .number(row.historical())
                .number(row.implied())
                .text(row.impliedSource())
                .number(row.premium())
                .number(row.shift())
                .end());
    }

    static void summaries(CorrelationStudy study, Set<CorrelationFamily.SummaryPeriod> periods, CsvFile csv) {
        summaries("year", study.byYear(), csv);
        summaries("pair", study.byPair(), csv);
        summaries("day", study.byDay(), csv);
        periods.stream()
                .sorted()
                .forEach(period -> summaries(
                        period.keyword(),
                        switch (period) {
                            case HALF_YEAR -> study.byHalfYear();
                            case MONTH -> study.byMonth();
                        },
                        csv));
    }

    private static void summaries(String by, List<CorrelationStudy.Summary> summaries, CsvFile csv) {
        for (CorrelationStudy.Summary summary : summaries) {
            csv.text(by).text(summary.of()).number((double) summary.count());
            List<CorrelationStudy.Spread> figures =
                    List.of(summary.historical(), summary.implied(), summary.premium(), summary.shift());
            figures.forEach(figure -> csv.number(figure.mean()).number(figure.dispersion()));
            figures.forEach(figure ->
                    csv.number(figure.amongPairs()).number(figure.minimum()).number(figure.maximum()));
            csv.end();
        }
    }
}
