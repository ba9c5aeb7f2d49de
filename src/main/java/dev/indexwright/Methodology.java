package dev.indexwright;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Publication;
import dev.indexwright.problem.Problem;
import dev.indexwright.result.IndexInfo;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.RunResult;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A methodology that has been read and checked. It is immutable, and can be run any number of times. */
public final class Methodology {

    private final Definition definition;
    private final int daysOfHistory;

    Methodology(Definition definition) {
        this.definition = definition;
        this.daysOfHistory = definition.family().daysOfHistory();
    }

    /** The most business days of earlier data that any of its windows or seeds reads. */
    public int daysOfHistory() {
        return daysOfHistory;
    }

    Definition definition() {
        return definition;
    }

    public String name() {
        return definition.name();
    }

    /** As written in the file, such as {@code bond}. */
    public String kind() {
        return definition.kind().keyword();
    }

    /** What its indices hold: {@code bond} or {@code stock}; empty if they hold no securities. */
    public String holds() {
        return definition.holds();
    }

    public String description() {
        return definition.description();
    }

    /** Parents before their sub-indices, then the variants, and then the other methodologies' indices that it is built on. */
    public List<IndexInfo> indices() {
        return definition.listings().stream()
                .map(index -> new IndexInfo(
                        index.id(),
                        index.name(),
                        index.publications().stream()
                                .map(Publication::ticker)
                                .filter(ticker -> !ticker.isEmpty())
                                .toList()))
                .toList();
    }

    /** The ids of its rules and caps, from every dated version. */
    public List<String> ruleIds() {
        return definition.family().allClauses().map(Clause::id).distinct().toList();
    }

    /** The files that a run of it can write. */
    public Set<OutputFile> outputFiles() {
        Set<OutputFile> files = EnumSet.of(OutputFile.WARNINGS, OutputFile.MANIFEST, OutputFile.REPORT);
        definition.outputs().forEach(output -> files.add(output.file()));
        if (definition.family() instanceof HoldingFamily) {
            files.addAll(Set.of(OutputFile.CONSTITUENTS, OutputFile.CHANGES));
        }
        return files;
    }

    /** A run of it in a few lines of text, for a terminal. */
    public String summary(RunResult result) {
        return definition.family().summary(result);
    }

    /** What is odd about it but not wrong. */
    public List<Problem> warnings() {
        return definition.warnings();
    }
}
