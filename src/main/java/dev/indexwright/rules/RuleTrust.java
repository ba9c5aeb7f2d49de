package dev.indexwright.rules;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.source.SourceText;

/** A rule file is code. While distrust is on, anywhere in this process, only the files that came with a release may run. */
public final class RuleTrust {
    private static volatile boolean distrusting;

    private RuleTrust() {}

    public static void distrust(boolean on) {
        distrusting = on;
    }

    /** Whether this release, or an earlier one, shipped exactly this text. */
    public static boolean isShipped(String text) {
        return ReleasedRules.contains(text);
    }

    /** Throws if distrust is on and the file is not one that was shipped. */
    public static void check(SourceText file) {
        if (distrusting && !isShipped(file.text())) {
            throw new InputException(
                    Location.of(file.name()),
                    "this rule file did not ship with Indexwright, and --untrusted refuses it",
                    "a rule file is code; read it, and leave out --untrusted if you trust it");
        }
    }
}
