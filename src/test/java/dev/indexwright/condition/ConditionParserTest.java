package dev.indexwright.condition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.kind.bond.BondKind;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import dev.indexwright.yaml.Scalar;
import java.nio.file.Path;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ConditionParserTest {

    private static final Scope SCOPE = new BondKind().scope().orElseThrow();

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "par",
                        "maturity",
                        "country",
                        "lowest_rating",
                        "insured",
                        "month_end",
                        "priced_between",
                        "and",
                        "or",
                        "not",
                        "in",
                        "is",
                        "empty",
                        "(",
                        ")",
                        "[",
                        "]",
                        ",",
                        "=",
                        ">=",
                        "+",
                        "-",
                        "1",
                        "5%",
                        "1e99",
                        "million",
                        "days",
                        "'AA'",
                        "'",
                        "2024-02-30")
                .list()
                .ofMinSize(1)
                .ofMaxSize(9)
                .map(words -> String.join(" ", words));
    }

    @Property(seed = "7", tries = 5000)
    void anyTextIsAConditionOrALocatedError(@ForAll("scraps") String text) {
        Scalar scalar = new Scalar(text, false, new SourceText("m.yaml", Path.of("m.yaml"), text), 0, text.length());
        Problems problems = new Problems();

        Optional<Condition> condition = problems.attempt(() -> ConditionParser.parse(scalar, "rule r", SCOPE));

        assertThat(condition.isEmpty()).isEqualTo(problems.hasErrors());
        assertThat(problems.list())
                .allSatisfy(problem -> assertThat(problem.toString()).startsWith("m.yaml:1:"));
    }
}
