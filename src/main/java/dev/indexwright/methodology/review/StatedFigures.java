package dev.indexwright.methodology.review;

import dev.indexwright.field.Rating;
import dev.indexwright.formula.Operator;
import dev.indexwright.text.Dates;
import dev.indexwright.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the figures in a sentence, such as {@code US$25 million}, {@code two years} and {@code BBB-}. */
final class StatedFigures {

    private static final List<String> NUMBER_WORDS = List.of(
            "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty"
                    .split(" ", -1));
    private static final Pattern DATE = Pattern.compile("\\b\\d{4}-\\d{2}-\\d{2}\\b");
    private static final Pattern QUANTITY = Pattern.compile(
            "(?i)(?<![\\d.,])(?<![\\p{L}&&[^$€£]](?=\\d{1,2}\\b)(?!\\d+ ?(?:m|b)))(\\d[\\d,]*(?:\\.\\d+)?|\\b(?:an?|"
                    + String.join("|", NUMBER_WORDS) + ")\\b)"
                    + "[ -]?(%|per ?cent\\b|(?:thousand|million|billion|trillion|k|mm?|mn|bn|tn)\\b|(?:(?:business|trading|calendar) )?(?:day|week|month|year)s?\\b)?");
    private static final Pattern GRADE = Pattern.compile(
            "(?<![\\w-])(?:(?:AAA|AA|BBB|BB|CCC)[-+−]?|[AB][-+−]|Aaa|(?:Aa|A|Baa|Ba|B|Caa)[123])(?![\\w])");
    private static final Pattern LEAD = Pattern.compile(
            "(?i)\\b(at least|at most|not? (?:more|less|fewer) than|more than|(?:less|fewer) than|over|above|under|below) (?:US|USD|EUR|GBP)? ?[$€£¥]?$");
    private static final Pattern TAIL =
            Pattern.compile("(?i)^ or (more|above|over|higher|better|longer|less|below|under|lower|fewer|worse)\\b");
    private static final int DAYS_IN_WEEK = 7;

    /** What a figure measures. Two of different sorts cannot disagree. */
    enum Sort {
        NUMBER,
        SHARE,
        MONTHS,
        DAYS,
        DATE,
        RATING
    }

    /** The operator is the one that the words beside it stand for, as {@code at least} does. */
    record Figure(String text, Sort sort, double value, Optional<Operator> operator) {

        Figure(String text, Sort sort, double value) {
            this(text, sort, value, Optional.empty());
        }
    }

    private StatedFigures() {}

    static List<Figure> in(String words) {
        List<Figure> figures = new ArrayList<>();
        DATE.matcher(words)
                .results()
                .forEach(date -> Dates.iso(date.group())
                        .ifPresent(day -> figures.add(new Figure(date.group(), Sort.DATE, (double) day.toEpochDay()))));
        String undated = DATE.matcher(words).replaceAll("that day");
        GRADE.matcher(undated)
                .results()
                .forEach(grade -> Rating.parse(grade.group())
                        .ifPresent(rating -> figures.add(
                                new Figure(grade.group(), Sort.RATING, rating.quality(), operator(undated, grade)))));
        QUANTITY.matcher(undated)
                .results()
                .filter(found -> found.group(2) != null || !found.group(1).matches("(?i)an?|one"))
                .forEach(found -> figures.add(quantity(undated, found)));
        return figures;
    }

    private static Figure quantity(String words, MatchResult found) {
        String digits = found.group(1).toLowerCase(Locale.ROOT).replace(",", "");
        double number = digits.matches("an?")
                ? 1
                : NUMBER_WORDS.contains(digits) ? NUMBER_WORDS.indexOf(digits) : Numbers.decimal(digits);
        String unit = Objects.toString(found.group(2), "")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(?:business|trading|calendar) ", "")
                .replaceFirst("s$", "");
        BiFunction<Sort, Double, Figure> of = (sort, factor) ->
                new Figure(found.group().replaceFirst("[ ,-]+$", ""), sort, number * factor, operator(words, found));
        return switch (unit) {
            case "" -> of.apply(Sort.NUMBER, 1.0);
            case "%", "percent", "per cent" -> of.apply(Sort.SHARE, 0.01);
            case "day" -> of.apply(Sort.DAYS, 1.0);
            case "week" -> of.apply(Sort.DAYS, (double) DAYS_IN_WEEK);
            case "month" -> of.apply(Sort.MONTHS, 1.0);
            case "year" -> of.apply(Sort.MONTHS, 12.0);
            default ->
                of.apply(
                        Sort.NUMBER,
                        Numbers.quantity("1 " + Numbers.scaleInFull(unit).orElse(unit))
                                .orElseThrow());
        };
    }

    private static Optional<Operator> operator(String words, MatchResult figure) {
        Matcher lead = LEAD.matcher(words.substring(0, figure.start()));
        Matcher tail = TAIL.matcher(
                words.substring(figure.start() + figure.group().stripTrailing().length()));
        if (tail.find()) {
            return Optional.of(
                    tail.group(1).matches("(?i)more|above|over|higher|better|longer")
                            ? Operator.AT_LEAST
                            : Operator.AT_MOST);
        }
        return !lead.find()
                ? Optional.empty()
                : Optional.of(
                        switch (lead.group(1)
                                .toLowerCase(Locale.ROOT)
                                .replace("not ", "no ")
                                .replace("fewer", "less")) {
                            case "at least", "no less than" -> Operator.AT_LEAST;
                            case "at most", "no more than" -> Operator.AT_MOST;
                            case "more than", "over", "above" -> Operator.GREATER;
                            default -> Operator.LESS;
                        });
    }
}
