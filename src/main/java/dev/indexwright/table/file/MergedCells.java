package dev.indexwright.table.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Gives each row of a merged cell the value that a workbook keeps only in its first. A cell is not spread sideways. */
final class MergedCells {
    /** The first column of a merged range. Lines count from 1. */
    record Range(int firstLine, int lastLine, int column) {}

    private record Filling(Range range, String text, boolean typed) {}

    private final Map<Integer, List<Range>> starting;
    private final List<Filling> open = new ArrayList<>();

    /** It serves one pass over a sheet's rows. */
    MergedCells(List<Range> ranges) {
        this.starting = ranges.stream()
                .filter(range -> range.lastLine() > range.firstLine() && range.column() < Limits.COLUMNS)
                .collect(Collectors.groupingBy(Range::firstLine));
    }

    /** A row that has nothing of its own stays empty. */
    Cells fill(Cells row) {
        open.removeIf(filling -> filling.range().lastLine() < row.line());
        Cells filled = row;
        if (!open.isEmpty() && row.width() > 0) {
            List<String> texts = new ArrayList<>(row.texts());
            BitSet typed = (BitSet) row.typed().clone();
            for (Filling filling : open) {
                int column = filling.range().column();
                texts.addAll(Collections.nCopies(Math.max(0, column + 1 - texts.size()), ""));
                texts.set(column, filling.text());
                typed.set(column, filling.typed());
            }
            filled = new Cells(row.line(), texts, typed);
        }
        starting.getOrDefault(row.line(), List.of())
                .forEach(range -> open.add(
                        new Filling(range, row.text(range.column()), row.typed().get(range.column()))));
        return filled;
    }
}
