package dev.indexwright.yaml;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.source.SourceText;
import dev.indexwright.text.Numbers;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;

/** Says in plain words why a text is not YAML. */
final class SyntaxFault {

    /** The parser may stumble a few lines after the one that is out of place. */
    private static final int LINES_TRIED = 3;

    private static final int LINES_COMPARED = 12;

    private final SourceText source;
    private final MarkedYAMLException fault;
    private final Location location;
    private final List<String> lines;

    SyntaxFault(SourceText source, MarkedYAMLException fault, Location location) {
        this.source = source;
        this.fault = fault;
        this.location = location;
        this.lines = List.of(source.text().split("\n", -1));
    }

    InputException explained() {
        return misindented().orElseGet(this::reworded);
    }

    /** A line is indented wrongly if lining it up with one nearby lets the parser get past it. */
    private Optional<InputException> misindented() {
        int at = Math.min(fault.getProblemMark().getLine(), lines.size() - 1);
        return IntStream.iterate(at, line -> line >= 0, line -> line - 1)
                .filter(this::isFilled)
                .limit(LINES_TRIED)
                .boxed()
                .flatMap(line -> columns(line).stream().map(column -> new Move(line, column, reach(line, column))))
                .filter(move -> move.reach() > at + LINES_TRIED)
                .min(Comparator.comparingInt((Move move) -> -move.reach())
                        .thenComparingInt(move -> isOdd(move.line()) ? 0 : 1))
                .map(move -> new InputException(
                        source.locate(offset(move.line()) + indent(move.line()), 1),
                        "this line is indented " + (indent(move.line()) > move.column() ? "too far" : "too little"),
                        "it starts with %s, and needs %s to line up with the lines that it belongs with"
                                .formatted(
                                        Numbers.count(indent(move.line()), "space"),
                                        move.column() == 0 ? "none" : move.column())));
    }

    /** The reach is the line at which the parser would then fail, if any. */
    private record Move(int line, int column, int reach) {}

    private boolean isOdd(int line) {
        return nearby(line).noneMatch(other -> indent(other) == indent(line) || content(other) == indent(line));
    }

    private IntStream nearby(int line) {
        return IntStream.rangeClosed(
                        Math.max(0, line - LINES_COMPARED), Math.min(lines.size() - 1, line + LINES_COMPARED))
                .filter(other -> other != line && isFilled(other));
    }

    /** The likeliest first: where other items of a list start, or other keys. */
    private List<Integer> columns(int line) {
        boolean isItem = content(line) > indent(line);
        return nearby(line)
                .filter(other -> !isItem || content(other) > indent(other))
                .boxed()
                .sorted(Comparator.comparingInt(
                        other -> Math.abs((isItem ? indent(other) : content(other)) - indent(line))
                                + (key(other).equals(key(line)) ? 0 : 2)
                                + (Math.abs(other - line) == 1 ? 0 : 1)))
                .map(other -> isItem ? indent(other) : content(other))
                .filter(column -> column != indent(line))
                .distinct()
                .toList();
    }

    private int reach(int line, int column) {
        List<String> moved = new ArrayList<>(lines);
        moved.set(line, " ".repeat(column) + lines.get(line).stripLeading());
        try {
            new Yaml().composeAll(new StringReader(String.join("\n", moved))).forEach(document -> {});
            return Integer.MAX_VALUE;
        } catch (YAMLException e) {
            return e instanceof MarkedYAMLException later
                    ? later.getProblemMark().getLine()
                    : -1;
        }
    }

    private boolean isFilled(int line) {
        return !lines.get(line).isBlank() && !lines.get(line).strip().startsWith("#");
    }

    private int indent(int line) {
        return lines.get(line).length() - lines.get(line).stripLeading().length();
    }

    /** Where its first key starts, after any dash. */
    private int content(int line) {
        return lines.get(line).length()
                - lines.get(line).replaceFirst("^ *(?:- +)*", "").length();
    }

    private String key(int line) {
        return lines.get(line).substring(content(line)).replaceFirst("(?s):.*", "");
    }

    private int offset(int line) {
        return lines.stream().limit(line).mapToInt(text -> text.length() + 1).sum();
    }

    private InputException reworded() {
        String problem = fault.getProblem();
        int opened = fault.getContextMark() == null
                ? location.line()
                : fault.getContextMark().getLine() + 1;
        if (problem.contains("mapping values are not allowed")) {
            return invalid(
                    "this colon has no key of its own",
                    "text that contains ': ' needs double quotes around it; a key starts a line, lined up with its neighbours");
        } else if (problem.matches("expected ',' or '.', but got \\[")) {
            return invalid("a square bracket cannot stand here", YamlParser.QUOTE_THE_FORMULA);
        } else if (problem.startsWith("expected ',' or '")) {
            return invalid(
                    "the bracket that opens on line " + opened + " is not closed",
                    "add " + problem.substring("expected ',' or ".length(), "expected ',' or ']'".length())
                            + ", or a comma between two items");
        } else if (problem.contains("could not find expected ':'")) {
            return invalid(
                    "line " + opened + " has no key",
                    "write it as key: value, with a space after the colon; text that runs on from the line above is indented further");
        } else if (problem.contains("unexpected end of stream")) {
            return invalid("the quote that opens on line " + opened + " is never closed", "");
        } else if (problem.startsWith("expected <block end>")) {
            return invalid(
                    "this does not fit into the part that starts on line " + opened,
                    "check the indentation; a value that starts with a quote must end with it");
        } else if (problem.contains("cannot start any token")) {
            return invalid("a value cannot start with this character", "put the whole text in double quotes");
        }
        return invalid(problem, fault.getContextMark() == null ? "" : "look at what starts on line " + opened);
    }

    private InputException invalid(String why, String hint) {
        return new InputException(location, "this is not valid YAML: " + why, hint);
    }
}
