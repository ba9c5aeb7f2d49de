package dev.indexwright.yaml;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
import org.yaml.snakeyaml.nodes.Tag;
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

    private static final Pattern TAG = Pattern.compile("!(?!!)\\S*");

    private final SourceText source;
    private final Problems problems;
    private final int[] offsets;
    private int values;

    /** An anchor's node is met again at each of its aliases. */
    private final IdentityHashMap<Node, Integer> anchored = new IdentityHashMap<>();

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
            Mapping root = parser.convert(parser.compose(), 0).asMapping();
            parser.warnOfStrayAnchors();
            return root;
        });
    }

    private Node compose() {
        try {
            LoaderOptions limits = new LoaderOptions();
            limits.setMaxAliasesForCollections(MOST_ALIASES);
            limits.setNestingDepthLimit(DEEPEST);
            List<Node> documents = new ArrayList<>();
            new Yaml(limits).composeAll(new StringReader(source.text())).forEach(documents::add);
            documents.removeIf(document ->
                    document instanceof ScalarNode none && none.getValue().isEmpty());
            if (documents.isEmpty()) {
                throw new InputException(Location.of(source.name()), "the file is empty");
            }
            if (documents.size() > 1) {
                throw new InputException(
                        source.locate(offset(documents.get(1).getStartMark()), 1),
                        "a second YAML document starts here",
                        "a file holds one; delete the line of three dashes above this");
            }
            return documents.get(0);
        } catch (MarkedYAMLException e) {
            throw new SyntaxFault(source, e, source.locate(offset(e.getProblemMark()), 1)).explained();
        } catch (ReaderException e) {
            throw new InputException(
                    source.locate(Math.max(0, source.text().indexOf(e.getCodePoint())), 1),
                    "this is not valid YAML: it has the character U+%04X".formatted(e.getCodePoint()),
                    "delete it");
        } catch (YAMLException e) {
            throw new InputException(Location.of(source.name()), "this YAML cannot be read: " + e.getMessage(), LIMITS);
        }
    }

    private YamlNode convert(Node node, int depth) {
        int start = offset(node.getStartMark());
        if (++values > MOST_VALUES || depth > DEEPEST) {
            throw new InputException(
                    source.locate(start, 1), "the file is too large once its aliases are expanded", LIMITS);
        }
        if (node instanceof ScalarNode scalar) {
            return scalar(scalar, start);
        }
        if (node instanceof SequenceNode sequence) {
            List<YamlNode> items = sequence.getValue().stream()
                    .map(item -> convert(item, depth + 1))
                    .toList();
            return new Sequence(items, source.locate(start, 1));
        }
        return mapping((MappingNode) node, start, depth);
    }

    /** YAML takes a first word that starts with an exclamation mark for a tag. No tag means anything here, so it stays in the text. */
    private Scalar scalar(ScalarNode node, int start) {
        String text = node.getValue().strip();
        Matcher tag = TAG.matcher(source.text()).region(start, offset(node.getEndMark()));
        if (tag.lookingAt()) {
            problems.warning(
                    source.locate(start, tag.group().length()),
                    "YAML takes '" + tag.group() + "' for a tag; it is read as part of the text",
                    "put the whole text in quotes");
            text = (tag.group() + " " + text).strip();
        } else if (node.getAnchor() != null) {
            anchored.merge(node, 1, Integer::sum);
        }
        return new Scalar(text, !node.isPlain(), source, start, offset(node.getEndMark()));
    }

    private void warnOfStrayAnchors() {
        anchored.entrySet().stream()
                .filter(uses -> uses.getValue() == 1)
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparingInt(node -> node.getStartMark().getIndex()))
                .forEach(node -> problems.warning(
                        source.locate(
                                offset(node.getStartMark()), node.getAnchor().length() + 1),
                        "YAML takes '&" + node.getAnchor() + "' for an anchor, and leaves it out of the text",
                        "nothing refers to it; if it is part of the text, put the whole text in quotes"));
    }

    /** The merge key, {@code <<}, brings in the keys of other mappings. The mapping's own outrank them, and the earlier the later. */
    private Mapping mapping(MappingNode node, int start, int depth) {
        Map<String, Mapping.Entry> entries = new LinkedHashMap<>();
        List<Mapping.Entry> merged = new ArrayList<>();
        YamlNode last = null;
        for (NodeTuple tuple : node.getValue()) {
            if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
                YamlNode others = convert(tuple.getValueNode(), depth + 1);
                (others instanceof Sequence list ? list.items() : List.of(others))
                        .forEach(other -> merged.addAll(other.asMapping().entries()));
                continue;
            }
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
        merged.forEach(entry -> entries.putIfAbsent(entry.name(), entry));
        return new Mapping(List.copyOf(entries.values()), source.locate(start, 1));
    }

    /** SnakeYAML counts code points. */
    private int offset(Mark mark) {
        return offsets[Math.min(mark.getIndex(), offsets.length - 1)];
    }
}
