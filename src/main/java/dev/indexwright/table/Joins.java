package dev.indexwright.table;

import dev.indexwright.problem.Problems;
import dev.indexwright.result.FileReading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Sorts a table's files into those that have rows of their own, and those that add columns to them. */
final class Joins implements AutoCloseable {

    private final Layout layout;
    private final BiFunction<OpenPart, Problems, Row> rows;
    private final Problems problems;
    private final List<Part> ownRows = new ArrayList<>();
    private final List<OpenPart> open = new ArrayList<>();
    private final List<JoinedFile> joined = new ArrayList<>();
    private final List<FileReading> readings = new ArrayList<>();

    /** Reads the joined files, and records their faults. If every entry has a {@code join}, the first has the rows. */
    Joins(Layout layout, List<Part> parts, BiFunction<OpenPart, Problems, Row> rows, Problems problems) {
        this.layout = layout;
        this.rows = rows;
        this.problems = problems;
        Part first = parts.stream()
                .filter(part -> part.source().join().isEmpty())
                .findFirst()
                .orElse(parts.get(0));
        for (Part part : parts) {
            boolean isJoined = !part.source().equals(first.source())
                    && (!part.source().join().isEmpty() || completes(first, part));
            if (isJoined) {
                problems.check(() -> joined.add(read(part, problems, readings::add)));
            } else {
                ownRows.add(part);
            }
        }
    }

    /** Two lists of the same securities, of which each has a required column that the other lacks, can only be meant to be joined. */
    private boolean completes(Part first, Part other) {
        return layout.form() == Layout.Form.OWN_FIELDS
                && new Problems()
                        .attempt(() -> {
                            try (OpenPart one = OpenPart.of(layout, first, bytes -> {});
                                    OpenPart two = OpenPart.of(layout, other, bytes -> {})) {
                                if (!one.header().has("id")
                                        || !hasMore(one.header(), two.header())
                                        || !hasMore(two.header(), one.header())) {
                                    return false;
                                }
                                Binding ids =
                                        one.header().bindings().get(one.header().column("id"));
                                return one.sample().stream()
                                        .map(ids::text)
                                        .anyMatch(read(other, new Problems(), reading -> {})::hasId);
                            }
                        })
                        .orElse(false);
    }

    private boolean hasMore(Header one, Header other) {
        return layout.columns().stream()
                .anyMatch(column -> column.required() && one.mentions(column.name()) && !other.mentions(column.name()));
    }

    private JoinedFile read(Part part, Problems faults, Consumer<FileReading> reading) {
        OpenPart file = OpenPart.of(layout, part, bytes -> {});
        open.add(file);
        PartReader reader = new PartReader(file, List.of(), rows, faults);
        JoinedFile lender = new JoinedFile(file.header(), reader.row(), JoinedFile.key(layout, part.source()));
        reading.accept(reader.read(row -> lender.add(), Optional.empty()));
        return lender;
    }

    List<Part> ownRows() {
        return ownRows;
    }

    /** Gives a file with rows of its own the columns of every joined file. */
    List<JoinedFile.Link> link(Header header) {
        return joined.stream().map(file -> file.link(header)).toList();
    }

    /** Once every row is read. Returns how the joined files were. */
    List<FileReading> finish() {
        if (!problems.hasErrors()) {
            joined.forEach(file -> file.warnOfUnmatched(problems));
        }
        return readings;
    }

    @Override
    public void close() {
        open.forEach(OpenPart::close);
    }
}
