package io.github.charpanel.keypad;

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
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "io.github.charpanel.keypad";
    private static final String LINES = ROOT + ".lines";
    private static final String SCAN = ROOT + ".scan";
    private static final String FILTER = ROOT + ".filter";
    private static final String EVENTS = ROOT + ".events";

    /**
     * The one exception: {@code events} may use these, though the root builds it. It reads the application's key map and
     * makes the application's events, and both types are exported, so they lie at the root.
     */
    private static final DescribedPredicate<JavaClass> EXPORTED_VALUES = belongToAnyOf(KeyMap.class, KeyEvent.class);

    private static final JavaClasses MODULE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.github.charpanel.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage(EVENTS), EXPORTED_VALUES)
                .check(MODULE);
    }

    @Test
    void eachLayerUsesOnlyTheLayersThatFeedIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("api")
                .definedBy(ROOT)
                .layer("lines")
                .definedBy(LINES)
                .layer("scan")
                .definedBy(SCAN)
                .layer("filter")
                .definedBy(FILTER)
                .layer("events")
                .definedBy(EVENTS)
                .whereLayer("lines")
                .mayNotAccessAnyLayer()
                .whereLayer("scan")
                .mayOnlyAccessLayers("lines")
                .whereLayer("filter")
                .mayOnlyAccessLayers("scan")
                .whereLayer("events")
                .mayOnlyAccessLayers("filter", "scan")
                .ignoreDependency(resideInAPackage(EVENTS), EXPORTED_VALUES)
                .check(MODULE);
    }

    @Test
    void onlyTheLinesKnowOfPinsAndExpanders() {
        noClasses()
                .that()
                .resideOutsideOfPackage(LINES)
                .should()
                .dependOnClassesThat(belongToAnyOf(Pin.class, I2cDevice.class))
                .check(MODULE);
    }
}
