package dev.indexwright.acceptance.suite;

import dev.indexwright.acceptance.LedgerSteps;
import dev.indexwright.acceptance.LevelSteps;
import dev.indexwright.acceptance.MembershipSteps;
import dev.indexwright.acceptance.PriceSteps;
import dev.indexwright.acceptance.SeriesSteps;
import dev.indexwright.acceptance.SetUpSteps;
import dev.indexwright.kind.Kinds;
import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The vocabulary of steps. */
public final class StepList {

    private static final List<Class<?>> CLASSES = Stream.concat(
                    Stream.<Class<?>>of(
                            SetUpSteps.class,
                            LevelSteps.class,
                            MembershipSteps.class,
                            PriceSteps.class,
                            SeriesSteps.class,
                            LedgerSteps.class),
                    Kinds.all().stream().flatMap(kind -> kind.steps().stream()))
            .toList();

    /** The pattern of each kind of word that a step takes, by its name in braces. Those of a kind's own come first. */
    private static final Map<String, String> WORDS = new LinkedHashMap<>();

    static {
        CLASSES.stream()
                .filter(type -> !type.equals(SetUpSteps.class))
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .filter(method -> method.isAnnotationPresent(ParameterType.class))
                .forEach(method -> WORDS.put(
                        "{" + method.getName() + "}",
                        "(?:" + method.getAnnotation(ParameterType.class).value() + ")"));
    }

    private StepList() {}

    /** The packages that hold steps. */
    public static List<String> packages() {
        return CLASSES.stream().map(Class::getPackageName).distinct().toList();
    }

    private static String replaceWords(String text, boolean byPatterns) {
        String replaced = text;
        for (Map.Entry<String, String> word : WORDS.entrySet()) {
            replaced = byPatterns
                    ? replaced.replace(word.getKey(), word.getValue())
                    : replaced.replaceAll(word.getValue(), word.getKey());
        }
        return replaced;
    }

    /** Each with its keyword, and with what it takes in braces. */
    public static List<String> all() {
        List<String> steps = new ArrayList<>();
        CLASSES.stream().flatMap(type -> Arrays.stream(type.getMethods())).forEach(method -> {
            Arrays.stream(method.getAnnotationsByType(Given.class)).forEach(step -> steps.add("Given " + step.value()));
            Arrays.stream(method.getAnnotationsByType(When.class)).forEach(step -> steps.add("When " + step.value()));
            Arrays.stream(method.getAnnotationsByType(Then.class)).forEach(step -> steps.add("Then " + step.value()));
        });
        steps.sort(Comparator.comparing((String step) -> "GWT".indexOf(step.charAt(0)))
                .thenComparing(step -> step));
        return steps;
    }

    /** Whether the words after a keyword have the form of a step. */
    static boolean isKnown(String text) {
        return Forms.ALL.values().stream().anyMatch(form -> form.matcher(text).matches());
    }

    /** Whether the words are those of a step that checks something, whatever keyword stands before them. */
    static boolean isOutcome(String text) {
        return Forms.ALL.entrySet().stream()
                .anyMatch(form -> form.getKey().startsWith("Then ")
                        && form.getValue().matcher(text).matches());
    }

    /** Each step, with a pattern for its words. */
    private static final class Forms {
        static final Map<String, Pattern> ALL = all().stream()
                .collect(Collectors.toMap(
                        step -> step,
                        step -> Pattern.compile(replaceWords(step.substring(step.indexOf(' ') + 1), true)
                                .replace("bond(s)/stock(s)", "(?:bond|stock)(s)")
                                .replace("bond/stock", "(?:bond|stock)")
                                .replace("(s)", "s?")
                                .replace("is/are", "(?:is|are)")
                                .replace("{string}", "[\"'].*[\"']")
                                .replaceAll("\\{(date|figure|int)}", "[-0-9.,%]+")
                                .replace("{month}", "\\w+ [0-9]+")
                                .replace("{word}", "\\S+")
                                .replace("{}", ".*"))));

        private Forms() {}
    }

    static String unknown(String text) {
        String shape = replaceWords(text, false)
                .replaceAll("\"[^\"]*\"", "{string}")
                .replaceAll("\\d{4}-\\d\\d-\\d\\d", "{date}")
                .replaceAll("-?[\\d,.]*\\d%?", "{figure}");
        String nearest = Collections.min(
                all(),
                Comparator.comparing(step ->
                        LevenshteinDistance.getDefaultInstance().apply(shape, step.substring(step.indexOf(' ') + 1))));
        return "there is no such step\n  the nearest is: " + nearest + "\n  'indexwright test --steps' lists them all";
    }
}
