package dev.indexwright.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.source.Shipped;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Notes which of the shipped Drools rules fire, from its making until it is asked. */
public final class FiredRules {
    private final Set<String> fired = ConcurrentHashMap.newKeySet();

    public FiredRules() {
        RuleFile.observer = fired::add;
    }

    public void requireAll() {
        RuleFile.observer = null;
        List<String> all = Shipped.RULES.names().stream()
                .flatMap(name -> Pattern.compile("(?m)^rule \"(.*)\"")
                        .matcher(Shipped.RULES.read(name).text())
                        .results())
                .map(rule -> rule.group(1))
                .toList();

        assertThat(all)
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .filteredOn(rule -> !fired.contains(rule))
                .as("rules that no scenario fires")
                .isEmpty();
    }
}
