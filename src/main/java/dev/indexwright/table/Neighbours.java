package dev.indexwright.table;

import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.file.DelimitedSheet;
import dev.indexwright.table.file.TableFile;
import dev.indexwright.text.DecimalMark;
import dev.indexwright.text.NumberText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Asks the other files of a data folder which decimal mark they have. Only those with the same delimiter count. */
final class Neighbours {

    private static final int MOST_ASKED = 40;
    private static final int ROWS_ASKED = 200;

    private final Supplier<List<Path>> files;
    private final Map<Character, List<Evidence<DecimalMark>>> answers = new HashMap<>();

    Neighbours(Supplier<List<Path>> files) {
        this.files = files;
    }

    /** What each of their cells that has only one reading shows. */
    List<Evidence<DecimalMark>> marks(OpenPart part) {
        if (!(part.sheet() instanceof DelimitedSheet own)
                || part.header().source().query().isPresent()) {
            return List.of();
        }
        return answers.computeIfAbsent(own.delimiter(), delimiter -> {
            List<Evidence<DecimalMark>> found = new ArrayList<>();
            // A file's own faults are reported when its turn comes.
            files.get().stream()
                    .limit(MOST_ASKED)
                    .forEach(file -> new Problems().check(() -> ask(file, delimiter, found)));
            return found;
        });
    }

    private static void ask(Path path, char delimiter, List<Evidence<DecimalMark>> found) {
        try (TableFile file =
                TableFile.open(path, path.toString(), Optional.empty(), Optional.of(delimiter), bytes -> {})) {
            file.sheets().stream()
                    .filter(DelimitedSheet.class::isInstance)
                    .forEach(sheet -> sheet.scan(row -> {
                        for (int column = 0; row.width() > 1 && column < row.width(); column++) {
                            Set<DecimalMark> readings = NumberText.parse(row.text(column))
                                    .map(NumberText::readings)
                                    .orElse(Set.of());
                            if (readings.size() == 1) {
                                found.add(new Evidence<>(
                                        readings.iterator().next(),
                                        Location.of(path.toString(), row.line()),
                                        "column " + (column + 1),
                                        row.text(column)));
                            }
                        }
                        return row.line() < ROWS_ASKED;
                    }));
        }
    }
}
