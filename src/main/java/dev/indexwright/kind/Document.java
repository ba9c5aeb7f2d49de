package dev.indexwright.kind;

import dev.indexwright.methodology.read.CalendarReader;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import dev.indexwright.time.BusinessCalendar;
import dev.indexwright.time.Dated;
import dev.indexwright.yaml.Section;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A methodology file as a kind reads it.
 *
 * @param editions the file as it stands between changes, with any overlay applied
 * @param above the families that have been read before this kind's
 * @param filesRead is told of every other file that the kind reads
 * @param series reads the places where it names a series of levels
 */
public record Document(
        Dated<Section> editions,
        List<Family> above,
        Problems problems,
        Consumer<SourceText> filesRead,
        SeriesSources series) {
    public Section latest() {
        return editions.latest();
    }

    /** Empty only if a problem was recorded. */
    public Optional<BusinessCalendar> calendar() {
        return CalendarReader.of(editions, problems, filesRead);
    }
}
