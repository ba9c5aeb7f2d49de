package dev.indexwright.report;

import dev.indexwright.formula.Formula;
import dev.indexwright.formula.FormulaWords;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.Kind;
import dev.indexwright.kind.Kinds;
import dev.indexwright.source.Shipped;
import dev.indexwright.text.Names;
import dev.indexwright.text.Numbers;
import dev.indexwright.yaml.Outline;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says a methodology's settings in sentences, from the file {@code words.properties} of its kind and the common one. */
final class SettingWords {
    private static final String FILE = "words.properties";
    private static final String DEFAULT = "default.";

    private final Map<String, String> phrases = new TreeMap<>();
    private final Map<String, Formula> formulas = new HashMap<>();
    private final String noun;

    SettingWords(Definition methodology) {
        this.noun = methodology.holds();
        Stream.concat(
                        Stream.of(Kind.class),
                        Stream.concat(Kinds.all().stream().filter(Kind::isAttached), Stream.of(methodology.kind()))
                                .map(Kind::getClass))
                .forEach(this::load);
        methodology.family().writtenFormulas().forEach(formula -> formulas.putIfAbsent(bare(formula.text()), formula));
    }

    private void load(Class<?> beside) {
        if (beside.getResource(FILE) == null) {
            return;
        }
        Properties file = new Properties();
        try {
            file.load(new StringReader(Shipped.resource(beside, FILE)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        file.stringPropertyNames().forEach(key -> phrases.put(key, file.getProperty(key)));
    }

    /** The top-level settings that matter even when they are not written, with the values that they then have. */
    Map<String, String> defaults() {
        Map<String, String> defaults = new TreeMap<>();
        phrases.keySet().stream()
                .filter(key -> key.startsWith(DEFAULT))
                .forEach(key -> defaults.put(key.substring(DEFAULT.length()), phrases.get(key)));
        return defaults;
    }

    /** A setting that has no sentence is given as its name and its value. */
    String of(Outline.Place place, String value) {
        List<String> path = Stream.concat(
                        Stream.of(place.where()
                                        .replaceFirst("^indices > \\S+( > )?", "")
                                        .split(Outline.STEP, -1))
                                .filter(step -> !step.isEmpty()),
                        Stream.of(place.key()))
                .toList();
        String name = path.size() > 1 ? path.get(1) : "";
        String phrase = IntStream.of(-1, 1, path.size() - 1)
                .mapToObj(named -> IntStream.range(0, path.size())
                        .mapToObj(step -> step == named ? "*" : path.get(step))
                        .collect(Collectors.joining(".")))
                .flatMap(key -> Stream.of(key + "@" + value.toLowerCase(Locale.ROOT), key))
                .flatMap(key -> Stream.ofNullable(phrases.get(key)))
                .findFirst()
                .orElse("{Key}: {value}.");
        // In one pass, so that braces in a user's text stay as they are.
        return Pattern.compile("\\{(\\w+)}")
                .matcher(phrase)
                .replaceAll(slot -> Matcher.quoteReplacement(
                        switch (slot.group(1)) {
                            case "formula" -> formula(value);
                            case "name" -> name;
                            case "key" -> place.key();
                            case "Key" -> Names.capitalised(place.key().replace('_', ' '));
                            case "noun" -> noun;
                            case "day" -> day(value);
                            case "words" -> value.replace('_', ' ').replace('-', ' ');
                            default -> value;
                        }));
    }

    String formula(String written) {
        Formula formula = formulas.get(bare(written));
        return formula == null ? written : FormulaWords.of(formula);
    }

    private static String bare(String formula) {
        return formula.replaceAll("\\s", "");
    }

    private static String day(String written) {
        Matcher lag = Pattern.compile("(?i)T(?: ?- ?(\\d{1,4}))?").matcher(written);
        if (!lag.matches()) {
            return (written.matches("(?i)the .*|[a-z]+day") ? "" : "the ") + written;
        }
        int days = lag.group(1) == null ? 0 : Integer.parseInt(lag.group(1));
        return days == 0
                ? "the day of the rebalancing"
                : "the day " + Numbers.count(days, "business day") + " before the rebalancing";
    }
}
