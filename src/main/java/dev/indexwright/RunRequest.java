package dev.indexwright;

import dev.indexwright.kind.KindCache;
import dev.indexwright.kind.RunScope;
import dev.indexwright.result.OutputFile;
import dev.indexwright.result.RunListener;
import dev.indexwright.run.compare.KeptRuns;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What to calculate, from which data, and where to write it. Immutable: each method returns a changed copy. */
public final class RunRequest {

    private final Path data;
    private final @Nullable DataCache cache;
    private final RunScope scope;
    private final @Nullable Path out;
    private final Set<OutputFile> files;
    private final RunListener listener;

    private RunRequest(
            Path data,
            @Nullable DataCache cache,
            RunScope scope,
            @Nullable Path out,
            Set<OutputFile> files,
            RunListener listener) {
        this.data = data;
        this.cache = cache;
        this.scope = scope;
        this.out = out;
        this.files = files;
        this.listener = listener;
    }

    /** Every index, over all that the data folder allows, writing nothing. */
    public static RunRequest on(Path data) {
        return new RunRequest(
                data, null, new RunScope(null, null, List.of()), null, Set.of(OutputFile.values()), RunListener.NONE);
    }

    /** Starts at the first rebalancing on or after this day. */
    public RunRequest from(LocalDate day) {
        return new RunRequest(data, cache, new RunScope(day, scope.to(), scope.indices()), out, files, listener);
    }

    /** Ends on this day. A pro-forma or an explanation ends on its own date instead. */
    public RunRequest to(LocalDate day) {
        return new RunRequest(data, cache, new RunScope(scope.from(), day, scope.indices()), out, files, listener);
    }

    /** Only these indices, by id or ticker. Their results are the same as in a run of the whole family. */
    public RunRequest indices(List<String> idsOrTickers) {
        return new RunRequest(
                data, cache, new RunScope(scope.from(), scope.to(), List.copyOf(idsOrTickers)), out, files, listener);
    }

    /** Writes the output files to this folder, which is made if need be. */
    public RunRequest writingTo(Path folder) {
        return new RunRequest(data, cache, scope, folder, files, listener);
    }

    /** Only these files. If none of them needs compositions or statistics, a run does not work those out. */
    public RunRequest only(Set<OutputFile> wanted) {
        return new RunRequest(data, cache, scope, out, Set.copyOf(wanted), listener);
    }

    public RunRequest listening(RunListener another) {
        return new RunRequest(data, cache, scope, out, files, listener.andThen(another));
    }

    /** Takes bonds and prices from the cache where it can, and leaves them there. */
    public RunRequest using(DataCache kept) {
        return new RunRequest(data, kept, scope, out, files, listener);
    }

    /** The caller's own cache comes first. */
    RunRequest usingAtLeast(DataCache spare) {
        return cache == null ? using(spare) : this;
    }

    Optional<KindCache> kept() {
        return Optional.ofNullable(cache).map(DataCache::kept);
    }

    /** It keeps none unless the cache does, and none for a request that writes files. */
    KeptRuns runs() {
        return cache == null || out != null ? new KeptRuns(0) : cache.runs();
    }

    Path data() {
        return data;
    }

    RunScope scope() {
        return scope;
    }

    Optional<Path> out() {
        return Optional.ofNullable(out);
    }

    Set<OutputFile> files() {
        return files;
    }

    RunListener listener() {
        return listener;
    }
}
