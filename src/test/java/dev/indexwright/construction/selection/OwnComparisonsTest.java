package dev.indexwright.construction.selection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexwright.testing.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's rule means the same for three bonds as for enough to make Drools optimise it. */
class OwnComparisonsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "$bond : Bond( ) exists Bond( lowestRating > $bond.lowestRating ); 1",
                "$bond : Bond( lowestRating == \"AA\" ); 2",
                "$bond : Bond( lowestRating in ( \"AA\", \"Baa2\", \"BB\" ) ); 1",
                "$bond : Bond( rating(\"rating_sp\") < \"A\" ); 2",
                "$bond : Bond( effectiveMaturity > \"2031-06-15\" ); 2",
                "$bond : Bond( text(\"issuer\") == \"Côte d'Ivoire\" ); 2",
                "$bond : Bond( ) exists Bond( key(\"issuer\") == $bond.key(\"issuer\"), par > $bond.par ); 2"
            })
    void ofEachThreeBondsSoManyAreLeft(String pattern, int left) {
        List<String> three = List.of(
                "Côte d'Ivoire,USD,5,fixed,2,30/360,2020-06-15,2030-06-15,3e8,AA",
                "CÔTE D'IVOIRE,USD,5,fixed,2,30/360,2020-06-15,2031-06-15,2e8,A",
                "Gamma,USD,5,fixed,2,30/360,2020-06-15,2032-06-15,1e8,BBB");
        for (int copies : List.of(1, 30)) {
            List<String> ids =
                    IntStream.range(0, 3 * copies).mapToObj(bond -> "B" + bond).toList();
            Workspace workspace = Workspace.standard(folder)
                    .replace("m.yaml", "require: par >= 100 million", "drl: own.drl")
                    .write(
                            "own.drl",
                            "import dev.indexwright.facts.*;\nrule \"Out\" when " + pattern
                                    + " then insert( new Exclusion( $bond, \"out\" ) ); end")
                    .write(
                            "data/bonds.csv",
                            Workspace.HEADER + ",rating_sp\n"
                                    + IntStream.range(0, ids.size())
                                            .mapToObj(bond -> ids.get(bond) + "," + three.get(bond % 3) + "\n")
                                            .collect(Collectors.joining()))
                    .priceAtPar(ids, LocalDate.of(2024, 1, 31));

            assertThat(workspace.members("2024-01-31")).hasSize(left * copies);
        }
    }
}
