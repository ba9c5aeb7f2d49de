package dev.indexwright.output.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A sheet: a title, some notes, and blocks one below the other. */
public final class Worksheet {

    private final String name;
    private final String title;
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Block> blocks = new LinkedHashMap<>();

    /** The name is one word of ours. */
    public Worksheet(String name, String title) {
        this.name = name;
        this.title = title;
    }

    public void note(String note) {
        notes.add(note);
    }

    /** The one with this heading, which is made if need be. */
    public Block block(String heading) {
        return blocks.computeIfAbsent(heading, any -> new Block(name, heading));
    }

    String name() {
        return name;
    }

    String title() {
        return title;
    }

    List<String> notes() {
        return notes;
    }

    /** The longest last, so that none is hidden below it. */
    List<Block> blocks() {
        return blocks.values().stream()
                .filter(block -> !block.lines().isEmpty())
                .sorted(Comparator.comparing(block -> block.lines().size() > 40))
                .toList();
    }

    /** Gives each block its lines, and returns how many the sheet has. */
    int layOut() {
        int used = 1 + notes.size();
        for (Block block : blocks()) {
            block.placeAt(used + Block.LINES_ABOVE + 1);
            used += Block.LINES_ABOVE + block.lines().size();
        }
        return used;
    }
}
