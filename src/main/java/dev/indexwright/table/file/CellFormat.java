package dev.indexwright.table.file;

import dev.indexwright.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A workbook's number format, as far as it changes what a number means. It may have a section for each sign, or for each condition. */
final class CellFormat {
    static final CellFormat GENERAL = new CellFormat(0, "");

    private final List<Section> sections = new ArrayList<>();

    /**
     * What a section makes of a number.
     *
     * @param digits to which it pads a whole number with zeros
     */
    record Section(DoublePredicate applies, boolean date, boolean percent, int digits) {}

    /** The code is empty for a format that is built in. */
    CellFormat(int id, String code) {
        boolean builtInDate = code.isEmpty() && isBuiltInDate(id);
        String[] parts = code.replaceAll("\"[^\"]*\"|[\\\\_*].|(?i:general)", "")
                .toLowerCase(Locale.ROOT)
                .split(";", -1);
        for (int part = 0; part < Math.min(parts.length, 3); part++) {
            String bare = parts[part].replaceAll("\\[[^\\]]*]", "");
            if (part == 0 || !bare.contains("@")) {
                sections.add(new Section(
                        condition(parts[part], part),
                        builtInDate || bare.matches(".*[dy].*"),
                        (code.isEmpty() && (id == 9 || id == 10)) || bare.contains("%"),
                        bare.matches("0{2,20}") ? bare.length() : 0));
            }
        }
    }

    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    }

    private static DoublePredicate condition(String section, int place) {
        Matcher test = Pattern.compile("\\[([<>=]{1,2})(-?[\\d.]+)]").matcher(section);
        if (!test.find()) {
            return place == 0 ? value -> value >= 0 : value -> true;
        }
        String operator = test.group(1);
        double bound = Numbers.decimal(test.group(2));
        return value -> operator.contains(value < bound ? "<" : value > bound ? ">" : "=");
    }

    Section of(double value) {
        for (Section section : sections) {
            if (section.applies().test(value)) {
                return section;
            }
        }
        return sections.get(0);
    }
}
