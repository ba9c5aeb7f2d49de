package dev.indexwright.table;

import dev.indexwright.problem.Problems;
import dev.indexwright.table.file.Cells;
import dev.indexwright.table.file.Sheet;
import dev.indexwright.table.file.TableFile;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.DateText;
import dev.indexwright.text.Names;
import dev.indexwright.text.NumberText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which table a file seems to hold, by its header and its name.
 *
 * @param sheet empty unless the file has several
 * @param lacking the required columns that were not found, each with the titles of those that could be it
 * @param rivals the other tables that it could as well be
 */
public record TableGuess(String table, String sheet, Map<String, List<String>> lacking, List<String> rivals) {

    /** As much as two required columns. */
    private static final int FOR_THE_NAME = 2 * ColumnNames.REQUIRED;

    /** Words that exports have in the titles of these columns, though too loosely to be synonyms. */
    private static final Map<String, String> HINTS =
            Map.of("price", "bid|ask|mid|offer|px", "par", "amount|nominal|face|outstanding", "date", "day|asof");

    private record Fit(Header header, List<Cells> sample, String sheet, int score) {

        String table() {
            return header.layout().name();
        }

        List<Column> lacking() {
            return header.layout().columns().stream()
                    .filter(column -> column.required() && !header.mentions(column.name()))
                    .toList();
        }
    }

    /** For each of its sheets that looks like a table. A list of securities that has their prices is two tables. */
    public static List<TableGuess> of(Path path, String name, List<Layout> layouts) {
        try (TableFile file = TableFile.open(path, path.toString(), Optional.empty(), Optional.empty(), bytes -> {})) {
            Map<String, List<Fit>> bySheet = new LinkedHashMap<>();
            for (Sheet sheet :
                    file.sheets().stream().filter(each -> !each.isHidden()).toList()) {
                List<Cells> head = new ArrayList<>();
                OpenPart.readHead(sheet, head);
                List<Fit> fits = bySheet.computeIfAbsent(sheet.name(), none -> new ArrayList<>());
                layouts.forEach(layout -> new Problems()
                        .check(() -> fit(layout, path, name, sheet, head).ifPresent(fits::add)));
            }
            return bySheet.values().stream()
                    .flatMap(fits -> best(fits, bySheet.size() > 1).stream())
                    .toList();
        }
    }

    private static Optional<Fit> fit(Layout layout, Path path, String name, Sheet sheet, List<Cells> head) {
        Source source = Source.plain(layout.name());
        return OpenPart.heading(
                        new HeadingFinder(layout, new ColumnNames(layout, source.columns()), head), sheet, source)
                .filter(heading -> heading.score() > 0)
                .map(heading -> {
                    List<Cells> sample = OpenPart.below(heading, head);
                    Header header = new Header(layout, new Part(path, source), heading, sample);
                    boolean named = Stream.of(name, sheet.name())
                            .anyMatch(text ->
                                    Names.fold(text).contains(layout.name().replaceFirst("(?<!ie)s$", "")));
                    long currencies = heading.titles().stream()
                            .filter(title -> Currency.getAvailableCurrencies().stream()
                                    .anyMatch(known -> known.getCurrencyCode().equals(title)))
                            .count();
                    boolean ofRates = layout.form() == Layout.Form.BY_CURRENCY
                            && header.isWide()
                            && 2 * currencies >= heading.titles().size() - 1;
                    List<Column> lacking = new Fit(header, sample, "", 0).lacking();
                    int likely = (int) lacking.stream()
                            .filter(column -> header.unused().stream().anyMatch(title -> resembles(column, title))
                                    || isInName(column, header))
                            .count();
                    // Any file with ids would do as a list of members.
                    int unexplained = layout.hasFigures() ? 0 : header.unused().size();
                    return new Fit(
                            header,
                            sample,
                            sheet.name(),
                            2 * (heading.score() + (named ? FOR_THE_NAME : 0) + (ofRates ? FOR_THE_NAME : 0))
                                    + 4 * likely
                                    - lacking.size()
                                    - unexplained
                                    - (header.isWide() ? 1 : 0));
                });
    }

    private static boolean isInName(Column column, Header header) {
        return column.name().equals("date")
                && header.layout().form() == Layout.Form.BY_ID
                && TableFiles.name(header.file()).matches(".*\\d{6}.*");
    }

    private static boolean resembles(Column column, String title) {
        String folded = Names.fold(title);
        return folded.matches(".*(?:" + HINTS.getOrDefault(column.name(), "(?!)") + ").*")
                || Stream.concat(Stream.of(column.name()), column.synonyms().stream())
                        .map(Names::fold)
                        .anyMatch(word -> word.length() > 3 && folded.contains(word));
    }

    private static List<TableGuess> best(List<Fit> fits, boolean namesItsSheet) {
        List<Fit> ranked = fits.stream()
                .filter(fit -> fit.score() > 0)
                .sorted(Comparator.comparingInt(Fit::score).reversed())
                .toList();
        if (ranked.isEmpty()) {
            return List.of();
        }
        Fit first = ranked.get(0);
        Optional<Fit> partner = ranked.stream()
                .filter(fit -> isList(first)
                        ? hasPrices(fit)
                        : hasPrices(first)
                                && isList(fit)
                                && fit.header().heading().score() > 3 * ColumnNames.REQUIRED)
                .findFirst();
        List<String> rivals = ranked.stream()
                .filter(fit -> fit.score() >= first.score() - ColumnNames.REQUIRED
                        && fit.lacking().size() <= first.lacking().size())
                .map(Fit::table)
                .filter(table -> !table.equals(first.table())
                        && partner.filter(other -> other.table().equals(table)).isEmpty())
                .distinct()
                .toList();
        return Stream.concat(
                        Stream.of(guess(first, namesItsSheet, rivals)),
                        partner.map(fit -> guess(fit, namesItsSheet, List.of())).stream())
                .toList();
    }

    private static boolean isList(Fit fit) {
        return fit.header().layout().form() == Layout.Form.OWN_FIELDS;
    }

    private static boolean hasPrices(Fit fit) {
        return fit.table().equals("prices")
                && !fit.header().isWide()
                && fit.header().mentions("id")
                && fit.header().mentions("price");
    }

    private static TableGuess guess(Fit fit, boolean namesItsSheet, List<String> rivals) {
        Map<String, List<String>> lacking = new LinkedHashMap<>();
        fit.lacking().stream()
                .filter(column -> !isInName(column, fit.header()))
                .forEach(column -> lacking.put(column.name(), candidates(column, fit)));
        return new TableGuess(fit.table(), namesItsSheet ? fit.sheet() : "", lacking, rivals);
    }

    /** The unused columns whose cells are of the right kind, with the nearest title first. */
    private static List<String> candidates(Column column, Fit fit) {
        Header header = fit.header();
        List<String> titles = header.columnsBesides(header.layout().names()).stream()
                .filter(position -> {
                    String cell = fit.sample().stream()
                            .map(row -> row.text(position))
                            .filter(text -> !column.type().meansEmpty(text))
                            .findFirst()
                            .orElse("");
                    return column.type().isDate()
                            ? DateText.parseInDateColumn(cell, null).isPresent()
                            : column.type().isNumber()
                                    ? NumberText.parse(cell).isPresent()
                                    : resembles(column, header.title(position))
                                            || (column.type() == ColumnType.ID
                                                    && cell.matches("\\S*\\d\\S*+")
                                                    && cell.matches(".*[A-Z].*"));
                })
                .map(header::title)
                .toList();
        return Stream.concat(titles.stream().filter(title -> resembles(column, title)), titles.stream())
                .distinct()
                .toList();
    }
}
