package dev.indexwright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public class ArchitectureTest {

    private static final String ROOT = "dev.indexwright";
    public static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            // Every page is generated into one package, whichever layer its model is from.
            .withImportOption(location -> !location.contains("/output/pages/"))
            .importPackages(ROOT);

    /** The package of each kind, as against the interface's own. */
    private static final String KINDS = ROOT + ".kind.*..";

    /** From the top, below the kinds. The empty name is the root package, which holds the facade. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("cli"),
            List.of("web"),
            List.of("acceptance"),
            List.of(""),
            List.of("ledger"),
            List.of("report"),
            List.of("run"),
            List.of("holding"),
            List.of("kind"),
            List.of("output", "construction", "securities"),
            List.of("universe", "schedule"),
            List.of("market"),
            List.of("committee"),
            List.of("rules", "plausibility"),
            List.of("methodology", "table", "facts"),
            List.of("formula", "result"),
            List.of("field", "yaml"),
            List.of("calc"),
            List.of("time", "source"),
            List.of("problem", "text"));

    private static String[] packages(Stream<String> names) {
        return names.map(name -> name.isEmpty() ? ROOT : ROOT + "." + name + (name.equals("kind") ? "" : ".."))
                .toArray(String[]::new);
    }

    @Test
    void nothingOutsideTheKindsKnowsOne() {
        noClasses()
                .that()
                .resideOutsideOfPackage(KINDS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(KINDS)
                .check(CLASSES);
    }

    @Test
    void noKindKnowsAnotherButThatAVariantCanHaveAVolatilityTarget() {
        slices().matching(ROOT + ".kind.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        JavaClass.Predicates.resideInAPackage("..variant"),
                        JavaClass.Predicates.resideInAPackage("..riskcontrol"))
                .check(CLASSES);
    }

    @Test
    void aKindKnowsNoToolAndOnlyItsStepsKnowTheAcceptanceRunner() {
        noClasses()
                .that()
                .resideInAPackage(KINDS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(Stream.of("cli", "web", "ledger", "report", "run")))
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage(KINDS)
                .and()
                .resideOutsideOfPackage("..steps")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(Stream.of("acceptance", "")))
                .check(CLASSES);
    }

    @Test
    void eachPackageImportsOnlyFromTheLayersBelowIt() {
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            for (String name : LAYERS.get(layer)) {
                Stream<String> forbidden =
                        LAYERS.stream().limit(layer + 1).flatMap(List::stream).filter(other -> !other.equals(name));
                noClasses()
                        .that()
                        .resideInAnyPackage(packages(Stream.of(name)))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packages(forbidden))
                        .check(CLASSES);
            }
        }
    }

    @Test
    void everyPackageHasALayerAndNoneIsInACycle() {
        noClasses()
                .that()
                .resideOutsideOfPackage(KINDS)
                .should()
                .resideOutsideOfPackages(packages(LAYERS.stream().flatMap(List::stream)))
                .check(CLASSES);
        slices().matching(ROOT + ".(*).(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void calculatorsDoNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("..calc..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..")
                .check(CLASSES);
    }

    @Test
    void onlyTheRulesPackageKnowsDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".rules")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.kie..", "org.drools..")
                .check(CLASSES);
    }

    @Test
    void nothingReadsTheCalendarOnTheWall() {
        noClasses().should().callMethod(LocalDate.class, "now").check(CLASSES);
    }
}
