package dev.indexwright.table;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Problems;
import dev.indexwright.table.mapping.ColumnMap;
import dev.indexwright.table.mapping.Source;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each row of exchange rates its right currency, and its rate per US dollar whatever its file's base. */
final class RateRows {

    private static final String DOLLAR = "USD";
    private static final List<String> FIGURES = List.of("rate", "forward_1m");
    private static final Pattern CODE = Pattern.compile("[A-Z]{3,4}");

    /** So that 22 over 1.1 is 20. */
    private static final MathContext DIGITS = MathContext.DECIMAL64;

    /** The file is empty for the rate that any file may use. */
    private record Figure(String file, String base, String column, LocalDate day) {}

    /** Dollars for one unit of a base. */
    private final Map<Figure, BigDecimal> dollars = new HashMap<>();

    /** For a first reading of every file, which only notes the dollar's rates. */
    Consumer<Row> noting(OpenPart part) {
        Header header = part.header();
        header.require();
        Optional<String> base = header.source().base();
        Optional<Integer> beside = dollarColumn(header).filter(any -> base.isPresent());
        Function<Row, String> currencies = currencies(part);
        return row -> {
            beside.filter(column -> !row.isEmpty(column))
                    .ifPresent(column -> note(
                            header,
                            base.orElseThrow(),
                            "rate",
                            row,
                            row.number(column),
                            header.source().columns().inverted().contains("rate")));
            String currency = currencies.apply(row);
            for (String name : FIGURES) {
                if (!row.isEmpty(header.column(name)) && base.isPresent() == currency.equals(DOLLAR)) {
                    note(header, base.orElse(currency), name, row, row.number(header.column(name)), base.isEmpty());
                }
            }
        };
    }

    private void note(Header header, String base, String column, Row row, double rate, boolean inverted) {
        if (rate > 0) {
            LocalDate day = row.date(header.column("date"));
            BigDecimal value = inverted
                    ? BigDecimal.ONE.divide(BigDecimal.valueOf(rate), MathContext.DECIMAL128)
                    : BigDecimal.valueOf(rate);
            dollars.putIfAbsent(new Figure(header.file().toString(), base, column, day), value);
            dollars.putIfAbsent(new Figure("", base, column, day), value);
        }
    }

    /** In a file that has a column for each currency, of which {@code data.yaml} takes one. */
    private static Optional<Integer> dollarColumn(Header header) {
        return header.isWide()
                ? Optional.empty()
                : header.columnsBesides(header.layout().names()).stream()
                        .filter(column -> header.title(column).equalsIgnoreCase(DOLLAR))
                        .findFirst();
    }

    /** The reader is given rows that are in the documented form. */
    Consumer<Row> converting(OpenPart part, Consumer<Row> reader, Problems problems) {
        Header header = part.header();
        if (!header.layout().columns().stream().allMatch(column -> !column.required() || header.has(column.name()))) {
            return reader;
        }
        Optional<String> base = header.source().base();
        if (base.isEmpty()) {
            checkIsPerDollar(part);
        }
        checkOwnWords(part, problems);
        int code = header.column("currency");
        Function<Row, String> currencies = currencies(part);
        return row -> {
            String currency = currencies.apply(row);
            if (!currency.isEmpty() && !CODE.matcher(currency).matches()) {
                problems.warning(
                        header.location(),
                        "'" + Names.abridge(currency) + "' is not a currency's code, so nothing will use its rates",
                        header.advice(
                                "say which it is",
                                "values: {currency: {" + Source.quoted(Names.abridge(row.text(code))) + ": ...}}"));
            }
            if (base.isEmpty() || !currency.equals(base.get())) {
                base.ifPresent(against -> FIGURES.forEach(name -> rebase(header, row, name, currency, against)));
                row.substitute(code, currency.equals(DOLLAR) ? base.orElse(DOLLAR) : currency);
                reader.accept(row);
            } else if (!row.isEmpty(header.column("rate")) && row.number(header.column("rate")) != 1) {
                throw row.error(
                        header.column("rate"),
                        "cannot be the rate of " + currency + ", which data.yaml gives as the base",
                        "the base's own rate is 1");
            }
        };
    }

    private void rebase(Header header, Row row, String name, String currency, String base) {
        int column = header.column(name);
        if (row.isEmpty(column) || row.number(column) <= 0) {
            return;
        }
        LocalDate day = row.date(header.column("date"));
        BigDecimal rate = BigDecimal.valueOf(row.number(column));
        BigDecimal dollar = currency.equals(DOLLAR)
                ? rate
                : dollars.getOrDefault(
                        new Figure(header.file().toString(), base, name, day),
                        dollars.get(new Figure("", base, name, day)));
        if (dollar == null) {
            throw new InputException(
                    row.location(),
                    "the %s of %s is against %s, and no file gives the US dollar's against %s on that day"
                            .formatted(name, currency, base, base),
                    "every rate is kept per US dollar, so the table needs that one too");
        }
        row.substitute(
                column,
                Numbers.exact((currency.equals(DOLLAR) ? BigDecimal.ONE : rate)
                        .divide(dollar, DIGITS)
                        .doubleValue()));
    }

    /** A file may itself say what its rates are against, or for how many units. */
    private static void checkOwnWords(OpenPart part, Problems problems) {
        Header header = part.header();
        ColumnMap columns = header.source().columns();
        Function<String, Stream<String>> said = title -> Stream.concat(
                part.notes().stream()
                        .filter(row -> Names.fold(row.text(0)).matches(title))
                        .map(row -> row.text(1)),
                header.columnsBesides(header.layout().names()).stream()
                        .filter(column -> Names.fold(header.title(column)).matches(title))
                        .flatMap(column -> part.sample().stream().map(row -> row.text(column))));
        String base = header.source().base().orElse(DOLLAR);
        boolean takenInHand =
                header.source().where().isPresent() || !columns.computed().isEmpty();
        said.apply("base(currency|ccy|code)?")
                .filter(code ->
                        !takenInHand && columns.inverted().isEmpty() && code.matches("[A-Z]{3}") && !code.equals(base))
                .findFirst()
                .ifPresent(code -> {
                    throw new InputException(
                            header.location(),
                            "the file gives " + code + " as its base, and its rates would be read as per " + base,
                            header.advice("say so", "base: " + code));
                });
        said.apply("units?|amount|nominal|per")
                .filter(units -> !takenInHand && columns.scales().isEmpty() && units.matches("10+"))
                .findFirst()
                .ifPresent(units -> problems.warning(
                        header.location(),
                        "some rates are for " + units + " units, and are read as if they were for one",
                        header.advice("work the rate out", "computed: {rate: ...}")));
        if (header.has("forward_1m")
                && columns.inverted().contains("rate") != columns.inverted().contains("forward_1m")) {
            problems.warning(
                    header.location(),
                    "only one of the spot and the forward rate is inverted",
                    header.advice("if they are quoted alike, say", "invert: [rate, forward_1m]"));
        }
    }

    /** A column for the dollar, beside those of other currencies, shows that they are all against something else. */
    private static void checkIsPerDollar(OpenPart part) {
        Header header = part.header();
        List<String> titles = header.heading().titles();
        boolean byCode = header.isWide() || header.title(header.column("rate")).matches("(?!USD)[A-Z]{3}");
        int dollar = header.isWide() && !header.translatedId(DOLLAR).equals(DOLLAR) ? -1 : titles.indexOf(DOLLAR);
        if (byCode
                && dollar >= 0
                && part.sample().stream().anyMatch(row -> row.text(dollar).matches("(?!1(?:[.,]0*)?$)\\d.*"))) {
            throw new InputException(
                    header.location(),
                    "this file has a column for USD that is not 1, so its rates are not per US dollar",
                    header.advice("name the currency that they are against", "base: EUR"));
        }
    }

    /** An entry that is listed under a currency is about that one, unless its file lists several by their codes. */
    private static Function<Row, String> currencies(OpenPart part) {
        Header header = part.header();
        int column = header.column("currency");
        String key = header.key().toUpperCase(Locale.ROOT);
        String other = header.source().base().orElse(DOLLAR);
        Set<String> listed = key.isEmpty()
                ? Set.of()
                : part.sample().stream()
                        .map(header.bindings().get(column)::text)
                        .map(text -> text.toUpperCase(Locale.ROOT))
                        .collect(Collectors.toSet());
        return row -> {
            String written = row.text(column).toUpperCase(Locale.ROOT);
            String letters = written.replaceAll("[^A-Z]", "");
            if (key.isEmpty() || (listed.contains(key) && CODE.matcher(written).matches())) {
                return written;
            }
            if (letters.isEmpty()
                    || isNameOf(key, letters)
                    || isNameOf(other, letters)
                    || letters.equals(other + key)
                    || (letters.equals(key + other)
                            && header.source().columns().inverted().contains("rate"))) {
                return key;
            }
            throw row.error(
                    column,
                    "is not " + key + ", under which data.yaml lists this file",
                    "keep only the rows that are meant with 'where'; if they all are, say "
                            + header.source().line("ignore: [" + Source.quoted(header.title(column)) + "]"));
        };
    }

    private static boolean isNameOf(String code, String letters) {
        return letters.equals(code)
                || Currency.getAvailableCurrencies().stream()
                        .anyMatch(known -> known.getCurrencyCode().equals(code)
                                && known.getDisplayName(Locale.ENGLISH)
                                        .replaceAll("[^A-Za-z]", "")
                                        .equalsIgnoreCase(letters));
    }
}
