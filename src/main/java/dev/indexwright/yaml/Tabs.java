package dev.indexwright.yaml;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** YAML forbids tabs in indentation, but editors put them there. They are accepted where their width makes no difference. */
final class Tabs {

    private static final List<Integer> WIDTHS = List.of(2, 4, 8);

    private Tabs() {}

    /** Throws unless the widths with which the file is sound all give it one meaning. */
    static Mapping parse(SourceText source, Problems problems, BiFunction<SourceText, Problems, Mapping> parser) {
        if (source.text().indexOf('\t') < 0) {
            return parser.apply(source, problems);
        }
        Map<String, SourceText> meanings = new LinkedHashMap<>();
        for (int width : WIDTHS) {
            SourceText spaced = expand(source, width);
            Problems faults = new Problems();
            faults.attempt(() -> parser.apply(spaced, faults))
                    .filter(tree -> !faults.hasErrors())
                    .ifPresent(tree -> meanings.putIfAbsent(meaning(tree), spaced));
        }
        if (meanings.size() > 1) {
            Matcher indent = Pattern.compile("(?m)^ *\t").matcher(source.text());
            throw new InputException(
                    source.locate(indent.find() ? indent.start() : 0, 1),
                    "what this file means depends on how wide a tab is",
                    "indent with spaces, not tabs");
        }
        return parser.apply(
                meanings.values().stream().findFirst().orElseGet(() -> expand(source, WIDTHS.get(0))), problems);
    }

    private static SourceText expand(SourceText source, int width) {
        StringBuilder text = new StringBuilder();
        int column = 0;
        boolean indenting = true;
        for (int i = 0; i < source.text().length(); i++) {
            char c = source.text().charAt(i);
            int spaces = indenting ? width - column % width : 1;
            text.append(c == '\t' ? " ".repeat(spaces) : c);
            column = c == '\n' ? 0 : column + (c == '\t' ? spaces : 1);
            indenting = c == '\n' || (indenting && (c == ' ' || c == '\t'));
        }
        return new SourceText(source.name(), source.path(), text.toString());
    }

    private static String meaning(YamlNode node) {
        if (node instanceof Scalar scalar) {
            String words = scalar.text().replaceAll("\\s+", " ");
            return words.length() + ":" + words;
        }
        if (node instanceof Sequence list) {
            return list.items().stream().map(Tabs::meaning).toList().toString();
        }
        return node.asMapping().entries().stream()
                .map(entry -> meaning(entry.key()) + meaning(entry.value()))
                .collect(Collectors.joining(",", "{", "}"));
    }
}
