package dev.indexwright.yaml;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.ReaderException;

/** Turns a file into {@link YamlNode}s. SnakeYAML only composes the tree: it never builds an object or guesses a type. */
public final class YamlParser {

    public static final String QUOTE_THE_FORMULA =
            "inside {} or [], a formula with a comma or a square bracket needs double quotes around it";

    /** Aliases can make a small file into a huge or endless tree. */
    private static final int MOST_VALUES = 200_000;

    private static final int DEEPEST = 50;
    private static final int MOST_ALIASES = 1000;

    private static final String LIMITS =
            "the limits are 200,000 values, nested %s deep, and 1,000 aliases".formatted(DEEPEST);

    private final SourceText source;
    private final Problems problems;
    private final int[] offsets;
    private int values;

    private YamlParser(SourceText source, Problems problems) {
        this.source = source;
        this.problems = problems;
        String text = source.text();
        this.offsets = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == text.length() || !Character.isLowSurrogate(text.charAt(at)))
                .toArray();
    }

    /** Throws if the file is not YAML; lesser faults are recorded. */
    public static Mapping parse(SourceText source, Problems problems) {
        return Tabs.parse(source, problems, (spaced, faults) -> {
            YamlParser parser = new YamlParser(spaced, faults);
            return parser.convert(parser.compose(), 0).asMapping();
        });
    }

    private Node compose() {
        try {
            LoaderOptions limits = new LoaderOptions();
            limits.setMaxAliasesForCollections(MOST_ALIASES);
            limits.setNestingDepthLimit(DEEPEST);
            Node root = new Yaml(limits).compose(new StringReader(source.text()));
            if (root == null) {
                throw new InputException(Location.of(source.name()), "the file is empty");
            }
            return root;
        } catch (MarkedYAMLException e) {
            Location location = source.locate(offset(e.getProblemMark()), 1);
            throw new InputException(location, "this is not valid YAML: " + e.getProblem(), hint(e));
        } catch (ReaderException e) {
            throw new InputException(
                    source.locate(Math.max(0, source.text().indexOf(e.getCodePoint())), 1),
                    "this is not valid YAML: it has the character U+%04X".formatted(e.getCodePoint()),
                    "delete it");
        } catch (YAMLException e) {
            throw new InputException(Location.of(source.name()), "this YAML cannot be read: " + e.getMessage(), LIMITS);
        }
    }

    private String hint(MarkedYAMLException e) {
        if (e.getProblem().contains("mapping values are not allowed")) {
            return "check the indentation; text that contains ': ' needs double quotes around it";
        }
        if (e.getProblem().matches("expected ',' or '.', but got \\[")) {
            return QUOTE_THE_FORMULA;
        }
        Mark context = e.getContextMark();
        return context == null ? "" : e.getContext() + " that starts on line " + (context.getLine() + 1);
    }

    private YamlNode convert(Node node, int depth) {
        int start = offset(node.getStartMark());
        if (++values > MOST_VALUES || depth > DEEPEST) {
            throw new InputException(
                    source.locate(start, 1), "the file is too large once its aliases are expanded", LIMITS);
        }
        if (node instanceof ScalarNode scalar) {
            return new Scalar(scalar.getValue().strip(), !scalar.isPlain(), source, start, offset(node.getEndMark()));
        }
        if (node instanceof SequenceNode sequence) {
            List<YamlNode> items = sequence.getValue().stream()
                    .map(item -> convert(item, depth + 1))
                    .toList();
            return new Sequence(items, source.locate(start, 1));
        }
        Map<String, Mapping.Entry> entries = new LinkedHashMap<>();
        YamlNode last = null;
        for (NodeTuple tuple : ((MappingNode) node).getValue()) {
            Scalar key = convert(tuple.getKeyNode(), depth + 1).asScalar();
            YamlNode value = convert(tuple.getValueNode(), depth + 1);
            if (last instanceof Scalar cut && value instanceof Scalar none && none.isBlank() && cut.isCutAtAComma()) {
                throw cut.error("YAML ends this value at its first comma", QUOTE_THE_FORMULA);
            }
            last = value;
            Mapping.Entry earlier = entries.putIfAbsent(key.text(), new Mapping.Entry(key, value));
            if (earlier != null) {
                problems.error(
                        key.location(),
                        "duplicate key '" + key.text() + "'",
                        "it is also on line " + earlier.key().location().line());
            }
        }
        return new Mapping(List.copyOf(entries.values()), source.locate(start, 1));
    }

    /** SnakeYAML counts code points. */
    private int offset(Mark mark) {
        return offsets[Math.min(mark.getIndex(), offsets.length - 1)];
    }
}
