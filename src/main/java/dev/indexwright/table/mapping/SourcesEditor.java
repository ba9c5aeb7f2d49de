package dev.indexwright.table.mapping;

import dev.indexwright.problem.InputException;
import dev.indexwright.text.Names;
import dev.indexwright.yaml.YamlWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Changes the text of a {@code data.yaml} one setting at a time, and keeps its comments. An entry is known by its table and its place among the table's. */
public final class SourcesEditor {
    /** The place of a file that is named after its table, and has no entry yet. */
    public static final int NO_ENTRY = -1;

    private final String comments;
    private final MappingNode root;

    /** Where an entry stands, with the means to put another in its place, or none. */
    private record Slot(Node entry, Consumer<Optional<Node>> replace) {}

    /** The text must be one that {@link SourcesReader} accepts. */
    public SourcesEditor(String text) {
        Optional<MappingNode> opened =
                text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"))
                        ? Optional.empty()
                        : YamlWriter.open(text);
        this.comments = opened.isPresent() || text.isBlank() ? "" : text.stripTrailing() + "\n";
        this.root = opened.orElseGet(() -> YamlWriter.pairs(List.of()));
    }

    public String text() {
        return comments + (root.getValue().isEmpty() ? "" : YamlWriter.write(root));
    }

    /** The sheet may be empty. */
    public void add(String table, String file, String sheet) {
        MappingNode entry = append(table);
        put(entry, "file", file);
        put(entry, "sheet", sheet);
    }

    public void remove(String table, int place) {
        slot(table, place).replace().accept(Optional.empty());
    }

    /** Sets one of an entry's keys or, with a column, that column under the key. An empty value takes the setting out. */
    public void set(String table, int place, String key, String column, String value) {
        MappingNode entry = place == NO_ENTRY ? append(table) : opened(slot(table, place));
        if (column.isEmpty()) {
            put(entry, key, value);
        } else {
            MappingNode byColumn = get(entry, key)
                    .filter(MappingNode.class::isInstance)
                    .map(MappingNode.class::cast)
                    .orElseGet(() -> YamlWriter.pairs(List.of()));
            put(
                    byColumn,
                    byColumn.getValue().stream()
                            .map(SourcesEditor::name)
                            .filter(name -> Names.snake(name).equals(column))
                            .findFirst()
                            .orElse(column),
                    value);
            put(
                    entry,
                    key,
                    Optional.<Node>of(byColumn)
                            .filter(any -> !byColumn.getValue().isEmpty()));
        }
        if (entry.getValue().isEmpty()) {
            slots(table).stream()
                    .filter(slot -> slot.entry().equals(entry))
                    .forEach(slot -> slot.replace().accept(Optional.empty()));
        }
    }

    /** An entry may be only a file's name. */
    private static MappingNode opened(Slot slot) {
        if (slot.entry() instanceof MappingNode entry) {
            return entry;
        }
        MappingNode entry = YamlWriter.pairs(List.of(YamlWriter.pair("file", slot.entry())));
        slot.replace().accept(Optional.of(entry));
        return entry;
    }

    private MappingNode append(String table) {
        MappingNode entry = YamlWriter.pairs(List.of());
        Optional<Node> old = get(root, table);
        if (old.isPresent() && old.get() instanceof SequenceNode list) {
            list.getValue().add(entry);
        } else {
            put(
                    root,
                    table,
                    Optional.of(old.<Node>map(first -> YamlWriter.list(List.of(first, entry)))
                            .orElse(entry)));
        }
        return entry;
    }

    private Slot slot(String table, int place) {
        List<Slot> slots = slots(table);
        if (place < 0 || place >= slots.size()) {
            throw new InputException("data.yaml has no such entry under " + table);
        }
        return slots.get(place);
    }

    private List<Slot> slots(String table) {
        return get(root, table)
                .map(node -> slots(table, false, new Slot(node, other -> put(root, table, other))))
                .orElse(List.of());
    }

    /** In the order in which they are read. A list that loses its last entry goes too. */
    private static List<Slot> slots(String table, boolean keyed, Slot outer) {
        if (outer.entry() instanceof SequenceNode list) {
            return List.copyOf(list.getValue()).stream()
                    .flatMap(item -> slots(table, keyed, new Slot(item, other -> {
                                other.ifPresentOrElse(
                                        node -> list.getValue()
                                                .set(list.getValue().indexOf(item), node),
                                        () -> list.getValue().remove(item));
                                if (list.getValue().isEmpty()) {
                                    outer.replace().accept(Optional.empty());
                                }
                            }))
                            .stream())
                    .toList();
        }
        if (!keyed
                && outer.entry() instanceof MappingNode pairs
                && !pairs.getValue().isEmpty()
                && SourcesReader.isListedById(table, key -> get(pairs, key).isPresent())) {
            return List.copyOf(pairs.getValue()).stream()
                    .flatMap(pair -> slots(table, true, new Slot(pair.getValueNode(), other -> {
                                put(pairs, name(pair), other);
                                if (pairs.getValue().isEmpty()) {
                                    outer.replace().accept(Optional.empty());
                                }
                            }))
                            .stream())
                    .toList();
        }
        return List.of(outer);
    }

    private static Optional<Node> get(MappingNode pairs, String key) {
        return pairs.getValue().stream()
                .filter(pair -> name(pair).equals(key))
                .map(NodeTuple::getValueNode)
                .findFirst();
    }

    private static void put(MappingNode pairs, String key, String text) {
        put(pairs, key, Optional.of(text).filter(any -> !text.isEmpty()).map(YamlWriter::text));
    }

    private static void put(MappingNode pairs, String key, Optional<Node> value) {
        List<NodeTuple> all = pairs.getValue();
        int at = all.stream().map(SourcesEditor::name).toList().indexOf(key);
        if (at < 0) {
            value.ifPresent(node -> all.add(YamlWriter.pair(key, node)));
        } else if (value.isEmpty()) {
            all.remove(at);
        } else {
            if (value.get() instanceof ScalarNode && all.get(at).getValueNode() instanceof ScalarNode old) {
                value.get().setInLineComments(old.getInLineComments());
            }
            all.set(at, new NodeTuple(all.get(at).getKeyNode(), value.get()));
        }
    }

    private static String name(NodeTuple pair) {
        return pair.getKeyNode() instanceof ScalarNode key ? key.getValue() : "";
    }
}
