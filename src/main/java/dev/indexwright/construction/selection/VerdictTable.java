package dev.indexwright.construction.selection;

import dev.indexwright.rules.RuleFile;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What {@code eligibility.drl} makes of each possible finding. A finding is four yeses or noes, so the rules are asked
 * sixteen times, and their answers serve every security.
 */
final class VerdictTable {

    static final String FILE = "eligibility";

    private static final int QUESTIONS = 4;

    private final List<Finding> findings = IntStream.range(0, 1 << QUESTIONS)
            .mapToObj(bits -> new Finding((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0, (bits & 8) != 0))
            .toList();

    VerdictTable() {
        RuleFile.shipped(FILE).fire(findings);
    }

    /** Records a verdict on each of the securities. The other sets hold those of which each thing is true. */
    void judge(
            BitSet securities, BitSet breached, BitSet exempt, BitSet dataMissing, BitSet waived, Verdicts verdicts) {
        for (Finding finding : findings) {
            BitSet alike = (BitSet) securities.clone();
            keep(alike, breached, finding.isBreached());
            keep(alike, exempt, finding.isExempt());
            keep(alike, dataMissing, finding.isDataMissing());
            keep(alike, waived, finding.isWaived());
            if (!alike.isEmpty()) {
                verdicts.with(finding.verdict()).or(alike);
            }
        }
    }

    private static void keep(BitSet securities, BitSet those, boolean among) {
        if (among) {
            securities.and(those);
        } else {
            securities.andNot(those);
        }
    }
}
