package dev.indexwright.market;

import dev.indexwright.table.Header;
import dev.indexwright.table.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Tells which series a file holds: it is long ({@code date,id,value}), wide, or about one series. */
final class SeriesColumns {

    /** Is given each cell that holds a value of a series, filled or not. */
    interface Values {
        void accept(String id, Row row, int date, int value);
    }

    private SeriesColumns() {}

    static Consumer<Row> open(Header header, Values values) {
        List<Integer> others = new ArrayList<>(header.columnsBesides(List.of("date")));
        // pandas leaves the column of dates without a name.
        int date = header.has("date") ? header.column("date") : 0;
        others.remove(Integer.valueOf(date));
        Map<String, Integer> closes = closesBySubject(header, date);
        if (closes.size() > 1 || (closes.size() == 1 && header.key().isEmpty())) {
            return closes.containsKey(header.key())
                    ? wide(Map.of(header.key(), closes.get(header.key())), date, values)
                    : wide(closes, date, values);
        }
        if (header.has("id")
                && (header.has("value") || header.title(header.column("id")).equalsIgnoreCase("id"))) {
            return tall(header, date, values);
        }
        if (!header.key().isEmpty() && (header.has("value") || others.size() == 1)) {
            return wide(
                    Map.of(header.key(), header.has("value") ? header.column("value") : others.get(0)), date, values);
        }
        if (others.isEmpty()) {
            header.require(List.of("value"));
        }
        return row -> others.forEach(column -> values.accept(header.title(column), row, date, column));
    }

    private static Consumer<Row> tall(Header header, int date, Values values) {
        header.require(List.of("value"));
        int id = header.column("id");
        int value = header.column("value");
        // A levels.csv has series without a ticker.
        boolean mayBeEmpty = header.title(id).equals("ticker");
        return row -> {
            if (!mayBeEmpty || !row.isEmpty(id)) {
                values.accept(row.requiredText(id), row, date, value);
            }
        };
    }

    /** yfinance and Bloomberg put the tickers on a header row of their own. */
    private static Map<String, Integer> closesBySubject(Header header, int date) {
        Map<String, Integer> closes = new LinkedHashMap<>();
        List<String> subjects = header.subjects();
        for (int column = 0; column < subjects.size(); column++) {
            String title = header.title(column);
            boolean wanted = title.equalsIgnoreCase(header.mapped("value").orElse("Close"));
            boolean willDo = header.mapped("value").isEmpty() && (title.isEmpty() || header.isCalled("value", title));
            if (column != date
                    && !subjects.get(column).isEmpty()
                    && (wanted || (willDo && !closes.containsKey(subjects.get(column))))) {
                closes.put(subjects.get(column), column);
            }
        }
        return closes;
    }

    private static Consumer<Row> wide(Map<String, Integer> columns, int date, Values values) {
        return row -> columns.forEach((id, column) -> values.accept(id, row, date, column));
    }
}
