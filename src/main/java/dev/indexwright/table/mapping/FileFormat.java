package dev.indexwright.table.mapping;

import dev.indexwright.text.DateOrder;
import dev.indexwright.text.DecimalMark;
import dev.indexwright.yaml.Scalar;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;

/**
 * What {@code data.yaml} says of a file's form. Whatever it leaves out is detected.
 *
 * @param headerRow {@link #NO_HEADER} for a file that has none
 * @param dateInName how the file's name gives the date of all its rows
 * @param dateOrders by column; the empty name stands for every column
 */
public record FileFormat(
        Optional<Scalar> sheet,
        Optional<Integer> headerRow,
        Optional<Charset> encoding,
        Optional<Character> delimiter,
        Optional<DecimalMark> decimal,
        Map<String, DateOrder> dateOrders,
        Optional<DateOrder> dateInName,
        Optional<ZoneId> timeZone) {

    public static final int NO_HEADER = 0;

    static final FileFormat DETECTED = new FileFormat(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Map.of(),
            Optional.empty(),
            Optional.empty());

    public Optional<DateOrder> dateOrder(String column) {
        return Optional.ofNullable(dateOrders.getOrDefault(column, dateOrders.get("")));
    }
}
