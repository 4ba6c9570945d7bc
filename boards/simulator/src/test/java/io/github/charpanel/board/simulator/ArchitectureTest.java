package io.github.charpanel.board.simulator;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "io.github.charpanel.board.simulator";
    private static final JavaClasses SIMULATOR = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    /**
     * The one exception: the parts report faults and act as a make of chip. Both words are exported, so they must stay
     * at the root, and a copy of each in a room would only have to be kept in step.
     */
    private static final DescribedPredicate<JavaClass> VOCABULARY = belongToAnyOf(Fault.class, SimulatedChip.class);

    @Test
    void noPackagesFormACircle() {
        slices().matching("io.github.charpanel.board.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(alwaysTrue(), VOCABULARY)
                .check(SIMULATOR);
    }

    @Test
    void theApiUsesThePartsAndThePartsUseTheCircuit() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("api")
                .definedBy(ROOT)
                .layer("lcd")
                .definedBy(ROOT + ".lcd")
                .layer("keypad")
                .definedBy(ROOT + ".keypad")
                .layer("bus")
                .definedBy(ROOT + ".bus")
                .layer("circuit")
                .definedBy(ROOT + ".circuit")
                .whereLayer("lcd")
                .mayOnlyAccessLayers("bus", "circuit")
                .whereLayer("keypad")
                .mayOnlyAccessLayers("circuit")
                .whereLayer("bus")
                .mayOnlyAccessLayers("circuit")
                .whereLayer("circuit")
                .mayNotAccessAnyLayer()
                .ignoreDependency(alwaysTrue(), VOCABULARY)
                .check(SIMULATOR);
    }

    @Test
    void noRoomLetsAnotherChangeItsFields() {
        fields().that().arePublic().should().beFinal().check(SIMULATOR);
    }

    /** A simulator that shared a table or a timing with a driver would share its mistakes. */
    @Test
    void theSimulatorUsesNothingOfTheDrivers() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        ROOT + "..",
                        "io.github.charpanel.board",
                        "io.github.charpanel.board.claims",
                        "java..",
                        "org.jspecify.annotations")
                .check(SIMULATOR);
    }
}
