package dev.indexwright.table.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** JSON, streamed. Each list of flat records in it is a sheet, named after its key. So is a file that has a record on each line. */
final class JsonFile implements TableFile {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.LINE_LENGTH)
                    .maxNestingDepth(Limits.DEPTH)
                    .build())
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private static final int MOST_LISTS = 100;

    /** The place of the file's outermost objects, as against that of a list. */
    private static final String LINES = "lines";

    private final TextFile text;
    private final Map<String, Set<String>> fieldsByPlace = new LinkedHashMap<>();
    private final Map<String, String> faults = new LinkedHashMap<>();
    private final List<Cells> notes = new ArrayList<>();
    private final List<RecordList> sheets;

    /** Is given each object of a list, with the list's place. The fault is empty for one that is flat. */
    private interface Visitor {
        boolean test(String place, List<RecordList.Field> fields, String fault);
    }

    JsonFile(TextFile text) throws IOException {
        this.text = text;
        walk((place, fields, fault) -> {
            Set<String> names = fieldsByPlace.computeIfAbsent(place, none -> new LinkedHashSet<>());
            fields.forEach(field -> RecordList.note(field.name(), names, text.file()));
            if (!fault.isEmpty()) {
                faults.putIfAbsent(place, fault);
            }
            if (!fault.isEmpty() && place.equals(LINES)) {
                fields.forEach(field -> notes.add(new Cells(1, List.of(field.name(), field.text()))));
            }
            return fieldsByPlace.size() <= MOST_LISTS;
        });
        this.sheets = fieldsByPlace.entrySet().stream()
                .filter(list ->
                        !faults.containsKey(list.getKey()) && !list.getValue().isEmpty())
                .map(list -> sheet(list.getKey(), List.copyOf(list.getValue())))
                .toList();
        if (sheets.isEmpty() || fieldsByPlace.size() > MOST_LISTS) {
            throw new IOException("it is JSON, but not a list of flat records"
                    + faults.values().stream()
                            .reduce((outer, inner) -> outer)
                            .map(fault -> ": " + fault)
                            .orElse(""));
        }
    }

    private RecordList sheet(String place, List<String> fields) {
        String name = place.equals(LINES) ? "" : place.substring(place.lastIndexOf('/') + 1);
        return new RecordList(
                text.file(),
                name,
                name.isEmpty() ? "JSON records" : "JSON records under '" + name + "'",
                fields,
                notes,
                visitor -> walk((where, record, fault) -> !where.equals(place) || visitor.test(record)));
    }

    private void walk(Visitor visitor) throws IOException {
        try (Reader reader = text.text();
                JsonParser parser = FACTORY.createParser(reader)) {
            boolean more = true;
            int outermost = 0;
            for (JsonToken token = parser.nextToken(); more && token != null; token = parser.nextToken()) {
                // Only a file's first value can be a wrapper around lists, or else rows would be read without the rest
                // of their record.
                more = token == JsonToken.START_OBJECT
                        ? object(parser, LINES, outermost == 0 ? "" : null, visitor)
                        : token != JsonToken.START_ARRAY || list(parser, "", visitor);
                if (++outermost == 2 && faults.containsKey(LINES)) {
                    throw new IOException("it is JSON, but not a list of flat records: " + faults.get(LINES));
                }
            }
        } catch (StreamConstraintsException e) {
            throw new IOException(
                    "it is past the limits of %s in a value, and %s levels"
                            .formatted(Numbers.count(Limits.LINE_LENGTH, "character"), Limits.DEPTH),
                    e);
        } catch (JsonProcessingException e) {
            throw new IOException(
                    "it is not sound JSON"
                            + (e.getLocation() == null
                                    ? ""
                                    : " at line " + e.getLocation().getLineNr()) + ": "
                            + e.getOriginalMessage().replaceFirst("(?s) \\(?(start marker|\\[Source).*", ""),
                    e);
        }
    }

    private boolean list(JsonParser parser, String place, Visitor visitor) throws IOException {
        boolean more = true;
        while (more && parser.nextToken() != JsonToken.END_ARRAY) {
            if (parser.currentToken() == JsonToken.START_OBJECT) {
                more = object(parser, place, null, visitor);
            } else {
                parser.skipChildren();
                more = visitor.test(place, List.of(), "the items of a list have no named fields");
            }
        }
        return more;
    }

    /** Lists are looked for inside it only if it has a path, which a record of a list has not. */
    private boolean object(JsonParser parser, @Nullable String place, @Nullable String path, Visitor visitor)
            throws IOException {
        List<RecordList.Field> fields = new ArrayList<>();
        String fault = "";
        long length = 0;
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            JsonToken value = parser.nextToken();
            if (value.isScalarValue()) {
                fields.add(new RecordList.Field(
                        name, value == JsonToken.VALUE_NULL ? "" : parser.getText(), value.isNumeric()));
                length += name.length() + parser.getTextLength() + 1;
                Limits.checkLength(
                        length, text.file().line(parser.currentLocation().getLineNr()));
                continue;
            }
            fault = "'" + Names.abridge(name) + "' holds more values inside it";
            if (path == null) {
                parser.skipChildren();
            } else if (!(value == JsonToken.START_ARRAY
                    ? list(parser, path + "/" + name, visitor)
                    : object(parser, null, path + "/" + name, visitor))) {
                return false;
            }
        }
        return place == null || visitor.test(place, fields, fault);
    }

    @Override
    public List<RecordList> sheets() {
        return sheets;
    }
}
