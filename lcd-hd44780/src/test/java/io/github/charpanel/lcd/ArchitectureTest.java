package io.github.charpanel.lcd;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.charpanel.lcd.controller.Controller;
import io.github.charpanel.lcd.controller.Profile;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String LCD = "io.github.charpanel.lcd";
    private static final String DRIVER = LCD + ".controller.driver";

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(LCD);

    /**
     * The one exception. A sealed interface names its implementation, which the API package must reach, and which would
     * itself be API if it were public beside the interface.
     */
    private static final DescribedPredicate<JavaClass> SEALED = belongToAnyOf(Controller.class, Profile.class);

    @Test
    void noPackagesFormACircle() {
        slices().matching("io.github.charpanel.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(SEALED, resideInAPackage(DRIVER))
                .check(CLASSES);
    }

    @Test
    void importsRunFromTheApiThroughTextAndControllerToTheBus() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("API")
                .definedBy(LCD)
                .layer("text")
                .definedBy(LCD + ".text")
                .layer("font")
                .definedBy(LCD + ".font")
                .layer("driver")
                .definedBy(DRIVER)
                .layer("controller")
                .definedBy(LCD + ".controller")
                .layer("bus")
                .definedBy(LCD + ".bus")
                .whereLayer("API")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("text")
                .mayOnlyAccessLayers("font", "driver")
                .whereLayer("font")
                .mayNotAccessAnyLayer()
                .whereLayer("driver")
                .mayOnlyAccessLayers("controller", "bus")
                .whereLayer("controller")
                .mayOnlyAccessLayers("bus")
                .whereLayer("bus")
                .mayNotAccessAnyLayer()
                .ignoreDependency(SEALED, resideInAPackage(DRIVER))
                .check(CLASSES);
    }

    @Test
    void textKnowsNothingOfTheBoard() {
        noClasses()
                .that()
                .resideInAPackage(LCD + ".text")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.github.charpanel.board..")
                .check(CLASSES);
    }
}
