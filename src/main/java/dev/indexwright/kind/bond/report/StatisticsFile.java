package dev.indexwright.kind.bond.report;

import dev.indexwright.kind.Output;
import dev.indexwright.output.CsvFile;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.Statistics;

/** Writes {@code statistics.csv}. */
public final class StatisticsFile {
    public static final Output OUTPUT = new Output(
            OutputFile.STATISTICS,
            "rebalance_date,index,count,additions,deletions,currency,market_value,turnover,yield,yield_to_worst,modified_duration,convexity,coupon,price,maturity,rating,average_life,cash_weight",
            (result, csv) -> result.statistics().forEach(row -> write(row, csv)));

    private StatisticsFile() {}

    private static void write(Statistics row, CsvFile csv) {
        csv.date(row.rebalanceDate())
                .text(row.index())
                .number(row.count())
                .number(row.additions())
                .number(row.deletions())
                .text(row.currency())
                .number(row.marketValue())
                .number(row.turnover())
                .number(row.yield())
                .number(row.yieldToWorst())
                .number(row.modifiedDuration())
                .number(row.convexity())
                .number(row.coupon())
                .number(row.price())
                .number(row.maturity())
                .text(row.rating())
                .number(row.averageLife())
                .number(row.cashWeight())
                .end();
    }
}
