package dev.indexwright.kind;

import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.DataFolder;
import java.util.Optional;

/**
 * What a family is opened on.
 *
 * @param cache where data may be left for a later run, if the caller keeps one
 * @param doubts takes what is hard to believe in the tables, whatever the run
 */
public record Inputs(
        Definition methodology,
        DataFolder folder,
        Optional<KindCache> cache,
        RunScope scope,
        Problems problems,
        Doubts doubts) {}
