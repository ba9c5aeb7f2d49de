package dev.indexwright.result;

import dev.indexwright.text.Keyword;

/** The files that a run or a pro-forma can write. Later releases may add more. */
public enum OutputFile implements Keyword {
    LEVELS("csv"),
    CONSTITUENTS("csv"),
    CHANGES("csv"),
    /** From a pro-forma only. */
    DECISIONS("csv"),
    STATISTICS("csv"),
    /** Of strategies, and of risk control indices and variants. */
    EXPOSURES("csv"),
    /** Of implied volatility indices. */
    RANGES("csv"),
    /** Of a correlation study. */
    CORRELATIONS("csv"),
    /** Of a correlation study: averages and dispersions by year, pair and day. */
    SUMMARIES("csv"),
    WARNINGS("csv"),
    MANIFEST("json"),
    REPORT("html"),
    /** Of equity indices: each day's divisor. */
    DIVISORS("csv"),
    /** Of equity indices: all that changed a holding or a divisor, and the dividends. */
    EVENTS("csv"),
    /** Of equity indices, the index shares after the last close; of futures indices, the contracts at every close. */
    HOLDINGS("csv");

    private final String extension;

    OutputFile(String extension) {
        this.extension = extension;
    }

    public String fileName() {
        return keyword() + "." + extension;
    }
}
