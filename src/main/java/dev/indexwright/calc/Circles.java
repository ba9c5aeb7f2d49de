package dev.indexwright.calc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Finds things that depend on themselves. */
public final class Circles {
    private Circles() {}

    /** The way from a thing back to itself, which starts with it; empty if there is none. The function gives what each thing uses. */
    public static <T> List<T> through(T start, Function<T, ? extends Collection<T>> uses) {
        List<T> path = new ArrayList<>(List.of(start));
        return extend(path, new HashSet<>(), uses) ? path : List.of();
    }

    private static <T> boolean extend(List<T> path, Set<T> visited, Function<T, ? extends Collection<T>> uses) {
        for (T next : uses.apply(path.get(path.size() - 1))) {
            if (next.equals(path.get(0))) {
                return true;
            }
            if (visited.add(next)) {
                path.add(next);
                if (extend(path, visited, uses)) {
                    return true;
                }
                path.remove(path.size() - 1);
            }
        }
        return false;
    }
}
