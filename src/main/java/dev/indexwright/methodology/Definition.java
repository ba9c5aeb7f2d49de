package dev.indexwright.methodology;

import dev.indexwright.problem.Problem;
import dev.indexwright.source.SourceText;
import java.util.List;

/**
 * A methodology of any kind.
 *
 * @param source the document that it encodes, or empty
 * @param notice what must be said wherever its results are shown, or empty
 * @param files every file that it was read from, its own first
 * @param warnings what is odd about it but not wrong
 */
public record Definition(
        String name,
        Kind kind,
        String description,
        String source,
        String notice,
        List<Assumption> assumptions,
        Family family,
        List<SourceText> files,
        List<Problem> warnings) {}
