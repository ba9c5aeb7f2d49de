package dev.indexwright;

import dev.indexwright.methodology.BondEdition;
import dev.indexwright.methodology.BondFamily;
import dev.indexwright.methodology.Clause;
import dev.indexwright.methodology.Definition;
import dev.indexwright.methodology.Publication;
import dev.indexwright.problem.Problem;
import dev.indexwright.result.IndexInfo;
import java.util.List;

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
        return (BondFamily) definition.family();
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

    /** Parents before their sub-indices. */
    public List<IndexInfo> indices() {
        return bondFamily().indices().stream()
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
        return bondFamily().editions().all().stream()
                .flatMap(BondEdition::allClauses)
                .map(Clause::id)
                .distinct()
                .toList();
    }

    /** What is odd about it but not wrong. */
    public List<Problem> warnings() {
        return definition.warnings();
    }
}
