package dev.indexwright.source;

import dev.indexwright.problem.FileFaults;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Keeps some work from reading files outside one folder, whatever names them and whatever links lead there. It is held
 * by the thread, so that no reader can forget to pass it on. Without one, any file may be read.
 */
public final class Fence {

    public static final String OUTSIDE = "is outside the folder that is being served";

    private static final ThreadLocal<Fence> IN_USE = new ThreadLocal<>();

    private static volatile boolean serversBarred;

    private final List<Path> folders = new CopyOnWriteArrayList<>();

    private final boolean reachesServers;

    private Fence(boolean reachesServers) {
        this.reachesServers = reachesServers;
    }

    /** The shipped methodologies, rules and scenarios stay readable. The flag lets a query reach a database server. */
    public static <T> T around(Path folder, boolean reachesServers, Supplier<T> work) {
        Fence fence = new Fence(reachesServers);
        Stream.of(folder, Shipped.folder("methodologies"), Shipped.folder("rules"), Shipped.folder("features"))
                .filter(Files::exists)
                .forEach(inside -> fence.folders.add(real(inside)));
        return fence.enclose(work);
    }

    /** The same work, inside this thread's fence on whichever thread does it. */
    public static <T> Consumer<T> carried(Consumer<T> work) {
        Fence fence = IN_USE.get();
        return fence == null
                ? work
                : item -> fence.enclose(() -> {
                    work.accept(item);
                    return item;
                });
    }

    private <T> T enclose(Supplier<T> work) {
        Fence outer = IN_USE.get();
        IN_USE.set(this);
        try {
            return work.get();
        } finally {
            IN_USE.set(outer);
        }
    }

    /** For a temporary folder that the work has made itself. */
    public static void admit(Path folder) {
        Optional.ofNullable(IN_USE.get()).ifPresent(fence -> fence.folders.add(real(folder)));
    }

    public static boolean allows(Path path) {
        Fence fence = IN_USE.get();
        return fence == null || fence.folders.stream().anyMatch(real(path)::startsWith);
    }

    /** While this is on, no query in this process reaches a server. Someone else's data.yaml could send a secret from the environment to any host. */
    public static void barServers(boolean on) {
        serversBarred = on;
    }

    public static boolean allowsServers() {
        Fence fence = IN_USE.get();
        return !serversBarred && (fence == null || fence.reachesServers);
    }

    public static void check(Path path) {
        if (!allows(path)) {
            throw new InputException(Location.of(path.toString()), "this " + OUTSIDE);
        }
    }

    /** A file that is not there counts as the nearest folder that is, so a refusal does not tell what exists. */
    private static Path real(Path path) {
        if (!path.getFileSystem().equals(FileSystems.getDefault())) {
            return path.normalize();
        }
        Path nearest = Stream.iterate(path.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(path);
        try {
            return nearest.toRealPath();
        } catch (IOException e) {
            throw FileFaults.reading(path, e);
        }
    }
}
