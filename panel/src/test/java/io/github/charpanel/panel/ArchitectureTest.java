package io.github.charpanel.panel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "io.github.charpanel.panel";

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
                .layer("api")
                .definedBy(ROOT)
                .layer("hookup")
                .definedBy(ROOT + ".hookup")
                .layer("file")
                .definedBy(ROOT + ".file")
                .whereLayer("api")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("hookup")
                .mayOnlyBeAccessedByLayers("api")
                .check(MODULE);
    }

    @Test
    void readingAFileOpensNoDevice() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".file")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Board|Lcd|Keypad)")
                .check(MODULE);
    }
}
