package dev.indexwright.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.source.Shipped;
import dev.indexwright.testing.Cli;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RuleFiringTest {

    @Test
    @Tag("soak")
    void everyShippedDroolsRuleFiresInSomeScenario() {
        List<String> all = Shipped.RULES.names().stream()
                .flatMap(name -> Pattern.compile("(?m)^rule \"(.*)\"")
                        .matcher(Shipped.RULES.read(name).text())
                        .results())
                .map(rule -> rule.group(1))
                .toList();
        Set<String> fired = ConcurrentHashMap.newKeySet();
        RuleFile.observer = fired::add;
        try {
            Cli.run("test", "features").succeeded();
        } finally {
            RuleFile.observer = null;
        }

        assertThat(all)
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .filteredOn(rule -> !fired.contains(rule))
                .isEmpty();
    }
}
