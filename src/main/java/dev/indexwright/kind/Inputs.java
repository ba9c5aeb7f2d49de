package dev.indexwright.kind;

import dev.indexwright.committee.Minute;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.DataFolder;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a family is opened on.
 *
 * @param cache where data may be left for a later run, if the caller keeps one
 * @param doubts takes what is hard to believe in the tables, whatever the run
 * @param decisions reads the rows of the committee table that are about this methodology
 */
public record Inputs(
        Definition methodology,
        DataFolder folder,
        Optional<KindCache> cache,
        RunScope scope,
        Problems problems,
        Doubts doubts,
        Supplier<List<Minute>> decisions) {}
