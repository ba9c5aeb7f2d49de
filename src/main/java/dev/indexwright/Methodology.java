package dev.indexwright;

import dev.indexwright.methodology.BondFamily;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Definition;
import dev.indexwright.methodology.Formula;
import dev.indexwright.methodology.Kind;
import dev.indexwright.methodology.Publication;
import dev.indexwright.problem.Problem;
import dev.indexwright.result.IndexInfo;
import dev.indexwright.result.OutputFile;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A methodology that has been read and checked. It is immutable, and can be run any number of times. */
public final class Methodology {

    private final Definition definition;

    Methodology(Definition definition) {
        this.definition = definition;
    }

    Definition definition() {
        return definition;
    }

    BondFamily bondFamily() {
        return definition.bondFamily();
    }

    public String name() {
        return definition.name();
    }

    /** As written in the file, such as {@code bond}. */
    public String kind() {
        return definition.kind().keyword();
    }

    public String description() {
        return definition.description();
    }

    /** Parents before their sub-indices, and then the variants. */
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
        Set<OutputFile> files =
                EnumSet.of(OutputFile.LEVELS, OutputFile.WARNINGS, OutputFile.MANIFEST, OutputFile.REPORT);
        if (definition.kind() == Kind.BOND) {
            files.addAll(Set.of(OutputFile.CONSTITUENTS, OutputFile.CHANGES, OutputFile.STATISTICS));
        }
        if (definition.kind() == Kind.RISK_CONTROL
                || definition.variants().stream()
                        .anyMatch(variant -> variant.formula().latest() instanceof Formula.Targeted)) {
            files.add(OutputFile.EXPOSURES);
        }
        if (definition.kind() == Kind.IMPLIED_VOLATILITY) {
            files.add(OutputFile.RANGES);
        }
        if (definition.kind() == Kind.CORRELATION) {
            files.addAll(Set.of(OutputFile.CORRELATIONS, OutputFile.SUMMARIES));
            files.removeIf(
                    file -> file == OutputFile.LEVELS && definition.variants().isEmpty());
        }
        return files;
    }

    /** What is odd about it but not wrong. */
    public List<Problem> warnings() {
        return definition.warnings();
    }
}
