package dev.indexwright.result;

import java.util.List;

/** What an index is called. */
public record IndexInfo(String id, String name, List<String> tickers) {}
