package dev.indexwright.formula;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.kind.bond.BondKind;
import dev.indexwright.problem.Problems;
import dev.indexwright.source.SourceText;
import dev.indexwright.yaml.Scalar;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormulaParserTest {
    private static final Scope SCOPE = new BondKind().scope().orElseThrow().withRules(Set.of("a"));
    private static final List<String> SCRAPS = Stream.concat(
                    FormulaParser.functions().stream().map(name -> name + "("),
                    Stream.of(
                            "par maturity country lowest_rating insured month_end price volume selected if then else per where distinct descending and or not in is empty ( ( ) ) ) [ ] , , = >= + - * / ^ 0 1 20 5% 1e99 million days business 'AA' 'a' 'EUR' ' \" 2024-02-30 2024-02-29"
                                    .split(" ", -1)))
            .toList();
    private static final List<String> SOUND = List.of(
            "sum( par per country where passes( 'a' ) and not insured ) / count( distinct country ) >= 5%",
            "if ever( lowest_rating >= 'AA' ) then min( par , 1 million ) ^ - 2 else coalesce( previous( par ) , 0 )",
            "rank( moving_mean( change( price , 1 ) , 20 ) descending per country ) in [ 1 , 2 ] or maturity - 3 business days > 2024-02-29",
            "round( in_currency( par , 'EUR' ) * ewma( volume , 5% , 20 ) , 1 ) is empty");

    /** {@code -Dfuzz.tries=N} makes a longer search of it. */
    @Test
    void anyTextIsAFormulaOrALocatedError() {
        Random random = new Random(7);
        int sound = 0;
        for (int left = Integer.getInteger("fuzz.tries", 5000); left > 0; left--) {
            List<String> words = new ArrayList<>(
                    left % 2 == 0
                            ? List.of()
                            : List.of(SOUND.get(random.nextInt(SOUND.size())).split(" ", -1)));
            for (int changes = 1 + random.nextInt(words.isEmpty() ? 9 : 2); changes > 0; changes--) {
                int at = random.nextInt(words.size() + 1);
                words.subList(at, Math.min(words.size(), at + random.nextInt(2)))
                        .clear();
                words.add(at, SCRAPS.get(random.nextInt(SCRAPS.size())));
            }
            String text = String.join(" ", words);
            Scalar scalar =
                    new Scalar(text, false, new SourceText("m.yaml", Path.of("m.yaml"), text), 0, text.length());
            Problems problems = new Problems();
            Optional<Formula> formula = problems.attempt(() -> FormulaParser.formula(scalar, "rule r", SCOPE));

            assertThat(formula.map(Formula::needs).isEmpty()).as(text).isEqualTo(problems.hasErrors());
            assertThat(problems.list())
                    .as(text)
                    .allSatisfy(problem -> assertThat(problem.toString()).startsWith("m.yaml:1:"));
            sound += formula.isPresent() ? 1 : 0;
        }
        assertThat(sound).isPositive();
    }
}
