package dev.indexwright.rules;

import dev.indexwright.field.Rating;
import dev.indexwright.text.Dates;
import java.time.LocalDate;
import java.util.function.Function;
import org.mvel2.ConversionHandler;
import org.mvel2.DataConversion;

/** Lets a rule hold a rating or a date against text, as a condition can: {@code lowestRating >= "BBB-"}. */
final class TextLiterals {
    private TextLiterals() {}

    static void register() {
        DataConversion.addConversionHandler(
                Rating.class,
                new FromText(text -> Rating.parse(text)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "'" + text + "' is not a rating; write a grade such as \"BBB-\" or \"Baa3\""))));
        DataConversion.addConversionHandler(
                LocalDate.class,
                new FromText(text ->
                        Dates.iso(text).orElseThrow(() -> new IllegalArgumentException(Dates.complaint(text)))));
    }

    private record FromText(Function<String, Object> parser) implements ConversionHandler {
        @Override
        public Object convertFrom(Object text) {
            return parser.apply((String) text);
        }

        @Override
        @SuppressWarnings("rawtypes") // As MVEL declares it.
        public boolean canConvertFrom(Class type) {
            return type == String.class;
        }
    }
}
