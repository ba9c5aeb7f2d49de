package dev.indexwright.acceptance.suite;

import dev.indexwright.acceptance.LedgerSteps;
import dev.indexwright.acceptance.LevelSteps;
import dev.indexwright.acceptance.MarketSteps;
import dev.indexwright.acceptance.MembershipSteps;
import dev.indexwright.acceptance.OptionSteps;
import dev.indexwright.acceptance.SeriesSteps;
import dev.indexwright.acceptance.SetUpSteps;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The vocabulary of steps. */
public final class StepList {

    private static final List<Class<?>> CLASSES = List.of(
            SetUpSteps.class,
            MarketSteps.class,
            MembershipSteps.class,
            LevelSteps.class,
            SeriesSteps.class,
            OptionSteps.class,
            LedgerSteps.class);

    private StepList() {}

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
                        step -> Pattern.compile(step.substring(step.indexOf(' ') + 1)
                                .replace("(s)", "s?")
                                .replace("is/are", "(?:is|are)")
                                .replace("{bond}", "(?:the bond|bond \".*\")")
                                .replace("{string}", "[\"'].*[\"']")
                                .replaceAll("\\{(date|figure|int)}", "[-0-9.,%]+")
                                .replace("{month}", "\\w+ [0-9]+")
                                .replace("{word}", "\\S+")
                                .replace("{}", ".*"))));

        private Forms() {}
    }

    static String unknown(String text) {
        String shape = text.replaceAll("the bond|bond \"[^\"]*\"", "{bond}")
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
