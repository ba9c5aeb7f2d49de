package dev.indexwright.run;

import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Inputs;
import dev.indexwright.kind.KindCache;
import dev.indexwright.kind.RunScope;
import dev.indexwright.kind.Tables;
import dev.indexwright.plausibility.Doubts;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.RunListener;
import dev.indexwright.table.DataFolder;
import java.nio.file.Path;
import java.util.Optional;

/** What a methodology shares with those that it is built on: one folder, and one list of what is wrong with it. */
record SharedData(DataFolder folder, Problems problems, Doubts doubts, DecisionRouter decisions) {
    static SharedData of(Definition methodology, Path data, RunListener listener) {
        return new SharedData(
                new DataFolder(data, Tables.names(), listener::progressed),
                new Problems(),
                new Doubts(),
                new DecisionRouter(methodology));
    }

    Inputs inputs(Definition methodology, Optional<KindCache> cache, RunScope scope) {
        return new Inputs(
                methodology,
                folder,
                cache,
                scope,
                problems,
                doubts,
                () -> decisions.read(methodology, folder, problems));
    }
}
