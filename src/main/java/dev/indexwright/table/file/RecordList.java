package dev.indexwright.table.file;

import dev.indexwright.problem.InputException;
import dev.indexwright.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A list of flat records in JSON or XML. The names of the fields count as line 1, and each record as a line after it.
 *
 * @param fields of all its records, in the order in which they first come
 */
record RecordList(NamedFile file, String name, String format, List<String> fields, List<Cells> notes, Records records)
        implements Sheet {
    /** Gives each record, until the visitor returns false. */
    interface Records {
        void read(Predicate<List<Field>> visitor) throws IOException;
    }

    /** One value of a record. */
    record Field(String name, String text, boolean isNumber) {}

    /** Adds a field's name to those of a list, within the limits. */
    static void note(String field, Set<String> fields, NamedFile file) {
        if (fields.add(field)) {
            Limits.checkColumns(fields.size(), file.line(1));
            Limits.checkLength(
                    fields.size() % 64 == 0
                            ? fields.stream().mapToLong(String::length).sum()
                            : field.length(),
                    file.line(1));
        }
    }

    @Override
    public boolean holdsOnlyRecords() {
        return true;
    }

    @Override
    public void scan(Predicate<Cells> visitor) {
        Map<String, Integer> places = new HashMap<>();
        fields.forEach(field -> places.put(field, places.size()));
        int[] line = {1};
        try {
            if (visitor.test(new Cells(1, fields.stream().map(Cells::tidy).toList()))) {
                records.read(record -> visitor.test(cells(++line[0], record, places)));
            }
        } catch (IOException e) {
            throw file.fault(e);
        }
    }

    private Cells cells(int line, List<Field> record, Map<String, Integer> places) {
        List<String> texts = new ArrayList<>(Collections.nCopies(fields.size(), ""));
        BitSet typed = new BitSet();
        BitSet given = new BitSet();
        for (Field field : record) {
            Integer place = places.get(field.name());
            if (place == null || given.get(place)) {
                throw new InputException(
                        file.line(line),
                        place == null
                                ? "the file changed while it was being read"
                                : "this record has '" + Names.abridge(field.name()) + "' twice");
            }
            given.set(place);
            texts.set(place, Cells.tidy(field.text()));
            typed.set(place, field.isNumber());
        }
        return new Cells(line, texts, typed);
    }
}
