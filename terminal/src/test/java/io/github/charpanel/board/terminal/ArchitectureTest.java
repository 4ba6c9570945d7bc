package io.github.charpanel.board.terminal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "io.github.charpanel.board.terminal";
    private static final JavaClasses TERMINAL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    @Test
    void noPackagesFormACircle() {
        slices().matching("io.github.charpanel.board.(**)")
                .should()
                .beFreeOfCycles()
                .check(TERMINAL);
    }

    @Test
    void aTestAndTheLivePanelShareOnlyTheBench() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("api")
                .definedBy(ROOT)
                .layer("providers")
                .definedBy(ROOT + ".providers")
                .layer("live")
                .definedBy(ROOT + ".live")
                .layer("bench")
                .definedBy(ROOT + ".bench")
                .whereLayer("api")
                .mayOnlyAccessLayers("bench")
                .whereLayer("providers")
                .mayOnlyAccessLayers("live", "bench")
                .whereLayer("live")
                .mayOnlyAccessLayers("bench")
                .whereLayer("bench")
                .mayNotAccessAnyLayer()
                .check(TERMINAL);
    }

    /** So a test never loads it, nor its native library. */
    @Test
    void onlyTheLivePanelUsesJline() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".live")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.jline..")
                .check(TERMINAL);
    }
}
