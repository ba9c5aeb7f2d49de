package dev.indexwright.yaml;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** Builds YAML as SnakeYAML's nodes, and writes it. The library quotes whatever needs it, so a user's text stays text. */
public final class YamlWriter {
    private static final int WIDTH = 160;

    private YamlWriter() {}

    /** Plain where YAML allows it. */
    public static ScalarNode text(String text) {
        Tag implied = new Resolver().resolve(NodeId.scalar, text, true);
        return new ScalarNode(
                implied.equals(Tag.MERGE) ? Tag.STR : implied, text, null, null, DumperOptions.ScalarStyle.PLAIN);
    }

    public static MappingNode pairs(List<NodeTuple> pairs) {
        return new MappingNode(Tag.MAP, new ArrayList<>(pairs), DumperOptions.FlowStyle.BLOCK);
    }

    public static NodeTuple pair(String key, Node value) {
        return new NodeTuple(text(key), value);
    }

    public static SequenceNode list(List<? extends Node> items) {
        return new SequenceNode(
                Tag.SEQ,
                new ArrayList<>(items),
                items.stream().allMatch(ScalarNode.class::isInstance)
                        ? DumperOptions.FlowStyle.FLOW
                        : DumperOptions.FlowStyle.BLOCK);
    }

    static Node of(YamlNode node) {
        if (node instanceof Scalar scalar) {
            return scalar.quoted()
                    ? new ScalarNode(Tag.STR, scalar.text(), null, null, DumperOptions.ScalarStyle.DOUBLE_QUOTED)
                    : text(scalar.text());
        }
        return node instanceof Sequence items
                ? list(items.items().stream().map(YamlWriter::of).toList())
                : pairs(pairsOf(node.asMapping()));
    }

    static List<NodeTuple> pairsOf(Mapping mapping) {
        return mapping.entries().stream()
                .map(entry -> pair(entry.name(), of(entry.value())))
                .toList();
    }

    /** With its comments, to be changed and written again. Empty if the text has nothing else. */
    public static Optional<MappingNode> open(String text) {
        return Optional.ofNullable(
                        new Yaml(new LoaderOptions().setProcessComments(true)).compose(new StringReader(text)))
                .filter(root -> root instanceof MappingNode && root.getTag().equals(Tag.MAP))
                .map(MappingNode.class::cast);
    }

    public static String write(Node root) {
        DumperOptions layout = new DumperOptions();
        layout.setProcessComments(true);
        layout.setWidth(WIDTH);
        layout.setSplitLines(false);
        layout.setIndicatorIndent(2);
        layout.setIndentWithIndicator(true);
        StringWriter text = new StringWriter();
        new Yaml(layout).serialize(root, text);
        return text.toString();
    }
}
