package dev.indexwright.kind;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** Every kind that is listed, in the order of the list. */
public final class Kinds {
    private static final List<Kind> ALL = ServiceLoader.load(Kind.class, Kind.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private Kinds() {}

    public static List<Kind> all() {
        return ALL;
    }

    /** Those that a methodology can name as its own. */
    public static List<Kind> main() {
        return ALL.stream().filter(kind -> !kind.isAttached()).toList();
    }

    public static List<String> keywords() {
        return main().stream().map(Kind::keyword).toList();
    }

    public static Optional<Kind> find(String keyword) {
        return main().stream()
                .filter(kind -> kind.keyword().equalsIgnoreCase(keyword))
                .findFirst();
    }

    public static List<Sample> samples() {
        return ALL.stream().flatMap(kind -> kind.samples().stream()).toList();
    }

    public static List<DayFile> dayFiles() {
        return ALL.stream().flatMap(kind -> kind.dayFiles().stream()).distinct().toList();
    }

    public static Kind.WithAnalytics withAnalytics() {
        return ALL.stream()
                .filter(Kind.WithAnalytics.class::isInstance)
                .map(Kind.WithAnalytics.class::cast)
                .findFirst()
                .orElseThrow();
    }
}
