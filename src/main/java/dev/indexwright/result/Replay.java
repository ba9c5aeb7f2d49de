package dev.indexwright.result;

import java.util.List;

/**
 * What came of checking a ledger against itself.
 *
 * @param runs those that were calculated again
 * @param faults each record that has been changed, and each result that does not come out the same
 */
public record Replay(List<LedgerRun> runs, List<String> faults, List<String> notices) {}
