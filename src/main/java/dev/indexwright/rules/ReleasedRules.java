package dev.indexwright.rules;

import dev.indexwright.source.Fingerprint;
import dev.indexwright.source.Shipped;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Knows the rule files that releases have shipped, and lets a copy of an earlier release's run on this one. */
final class ReleasedRules {
    private static final String FOLDER = "/dev/indexwright/rules/";
    private static final Set<String> EARLIER = lines("released.sha256").collect(Collectors.toSet());

    /** Each is an earlier name, and what stands for it now. */
    private static final List<List<String>> RENAMED =
            lines("renamed.txt").map(line -> List.of(line.split(" -> ", 2))).toList();

    private ReleasedRules() {}

    private static Stream<String> lines(String name) {
        return Shipped.resource(FOLDER + name).lines().filter(line -> !line.startsWith("#"));
    }

    static boolean contains(String text) {
        return EARLIER.contains(Fingerprint.sha256(text))
                || Shipped.RULES.names().stream()
                        .anyMatch(name ->
                                Shipped.RULES.asBuilt(name).filter(text::equals).isPresent());
    }

    /** Every line keeps its number, so that a fault is reported where the user sees it. */
    static String migrate(String text) {
        String now = text;
        for (List<String> names : text.contains("package dev.indexwright.rules.") ? RENAMED : List.<List<String>>of()) {
            now = now.replace(names.get(0), names.get(1));
        }
        return now;
    }
}
