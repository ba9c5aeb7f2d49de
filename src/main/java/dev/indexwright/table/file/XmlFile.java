package dev.indexwright.table.file;

import dev.indexwright.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;

/** XML, streamed. Each list of flat records in it is a sheet, named after its element. A record's fields are its attributes and its elements. */
final class XmlFile implements TableFile {
    private static final int MOST_PATHS = 2 * Limits.COLUMNS;

    private final TextFile text;
    private final Shape document = new Shape("");
    private final List<RecordList> sheets = new ArrayList<>();
    private final List<Cells> notes = new ArrayList<>();
    private int paths;

    /** What all the elements at one path have. */
    private static final class Shape {
        private final String name;
        private final Map<String, Shape> children = new LinkedHashMap<>();
        private final Set<String> attributes = new LinkedHashSet<>();
        private boolean hasText;
        private boolean repeats;

        Shape(String name) {
            this.name = name;
        }

        boolean isField() {
            return children.isEmpty() && !repeats && (hasText || attributes.isEmpty());
        }

        boolean isRecord() {
            return !hasText
                    && children.size() + attributes.size() > 0
                    && children.values().stream().allMatch(Shape::isField);
        }
    }

    XmlFile(TextFile text) throws IOException {
        this.text = text;
        try (XmlEvents xml = new XmlEvents(text.bytes())) {
            survey(xml, document);
        }
        document.children.values().forEach(root -> findLists(root, List.of(root.name)));
        if (sheets.isEmpty()) {
            throw new IOException("it is XML, but not a list of flat records; save it as CSV");
        }
    }

    /** To the end of the element that has just started. */
    private void survey(XmlEvents xml, Shape shape) throws IOException {
        Set<String> seen = new HashSet<>();
        for (int event = xml.next();
                event != XMLStreamConstants.END_ELEMENT && event != XMLStreamConstants.END_DOCUMENT;
                event = xml.next()) {
            if (xml.isAtText() && !shape.hasText && xml.depth() == 2) {
                notes.add(new Cells(1, List.of(shape.name, xml.startOfText())));
            }
            shape.hasText |= xml.isAtText();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (xml.depth() == 1) {
                    xml.attributes().forEach((name, value) -> notes.add(new Cells(1, List.of(name, value))));
                }
                paths += shape.children.containsKey(xml.name()) ? 0 : 1;
                Shape child = shape.children.computeIfAbsent(xml.name(), Shape::new);
                child.repeats |= !seen.add(child.name);
                paths += (int) xml.attributes().keySet().stream()
                        .filter(child.attributes::add)
                        .count();
                if (paths > MOST_PATHS) {
                    throw new IOException("it has more than the limit of " + Numbers.count(Limits.COLUMNS, "column"));
                }
                survey(xml, child);
            }
        }
    }

    /** Records inside an element that repeats would lose what that element says of them, so they are no flat list. */
    private void findLists(Shape shape, List<String> path) {
        if (shape.isRecord()) {
            Set<String> fields = new LinkedHashSet<>();
            Stream.concat(
                            shape.attributes.stream(),
                            shape.children.values().stream()
                                    .flatMap(field -> Stream.concat(
                                            Stream.of(field.name),
                                            field.attributes.stream().map(name -> field.name + " " + name))))
                    .forEach(field -> RecordList.note(field, fields, text.file()));
            sheets.add(new RecordList(
                    text.file(),
                    shape.name,
                    "XML records named '" + shape.name + "'",
                    List.copyOf(fields),
                    path.size() > 1 ? notes : List.of(),
                    visitor -> read(path, visitor)));
        } else if (!shape.repeats) {
            shape.children
                    .values()
                    .forEach(child -> findLists(
                            child,
                            Stream.concat(path.stream(), Stream.of(child.name)).toList()));
        }
    }

    private void read(List<String> path, Predicate<List<RecordList.Field>> visitor) throws IOException {
        try (XmlEvents xml = new XmlEvents(text.bytes())) {
            List<String> open = new ArrayList<>();
            boolean more = true;
            while (more && xml.nextInside(0)) {
                open.subList(xml.depth() - 1, open.size()).clear();
                open.add(xml.name());
                more = !open.equals(path) || visitor.test(record(xml));
            }
        }
    }

    private List<RecordList.Field> record(XmlEvents xml) throws IOException {
        List<RecordList.Field> fields = new ArrayList<>();
        long[] length = {0};
        BiConsumer<String, String> add = (name, value) -> {
            length[0] += value.length() + 1;
            Limits.checkLength(length[0], text.file().line(0));
            fields.add(new RecordList.Field(name, value, false));
        };
        xml.attributes().forEach(add);
        for (int open = xml.depth(); xml.nextInside(open); ) {
            String name = xml.name();
            xml.attributes().forEach((attribute, value) -> add.accept(name + " " + attribute, value));
            add.accept(name, xml.text());
        }
        return fields;
    }

    @Override
    public List<RecordList> sheets() {
        return sheets;
    }
}
