package io.github.charpanel.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "io.github.charpanel.examples";

    private static final JavaClasses MODULE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.github.charpanel.(**)").should().beFreeOfCycles().check(MODULE);
    }

    @Test
    void layersAreUsedInOneDirection() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("cli")
                .definedBy(ROOT + ".cli")
                .layer("commands")
                .definedBy(ROOT + ".commands")
                .layer("apps")
                .definedBy(ROOT + ".apps")
                .layer("doctor")
                .definedBy(ROOT + ".doctor")
                .layer("console")
                .definedBy(ROOT + ".console")
                .layer("main")
                .definedBy(ROOT)
                .whereLayer("main")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayOnlyBeAccessedByLayers("main")
                .whereLayer("commands")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("apps")
                .mayOnlyBeAccessedByLayers("commands")
                .whereLayer("doctor")
                .mayOnlyBeAccessedByLayers("commands")
                .check(MODULE);
    }

    @Test
    void anExampleKnowsNothingOfOptionsOrOfTheSimulator() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".apps")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..panel.file..", "..panel.hookup..", "..board.simulator..", "..board.terminal..")
                .check(MODULE);
    }
}
