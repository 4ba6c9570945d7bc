package io.github.charpanel.menu;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import io.github.charpanel.entry.Field;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Lcd;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String API = "io.github.charpanel.menu";
    private static final String VIEW = API + ".view";
    private static final String NAVIGATION = API + ".navigation";
    private static final String KEYS = API + ".keys";
    private static final String TREE = API + ".tree";

    private static final JavaClasses MODULE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(API);

    /** The one way back up: applications write tasks, so the type is exported, and the tree holds them. */
    private static final DescribedPredicate<JavaClass> TASK = equivalentTo(Task.class);

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.github.charpanel.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(alwaysTrue(), TASK)
                .check(MODULE);
    }

    @Test
    void layersAreUsedInOneDirection() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("api")
                .definedBy(API)
                .layer("view")
                .definedBy(VIEW)
                .layer("navigation")
                .definedBy(NAVIGATION)
                .layer("keys")
                .definedBy(KEYS)
                .layer("tree")
                .definedBy(TREE)
                .whereLayer("api")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("view")
                .mayOnlyBeAccessedByLayers("api")
                .whereLayer("navigation")
                .mayOnlyBeAccessedByLayers("api", "view")
                .whereLayer("keys")
                .mayOnlyBeAccessedByLayers("api", "navigation")
                .whereLayer("tree")
                .mayOnlyBeAccessedByLayers("api", "navigation")
                .ignoreDependency(alwaysTrue(), TASK)
                .check(MODULE);
    }

    @Test
    void navigationIsFreeOfDevicesThreadsAndClocks() {
        noClasses()
                .that()
                .resideInAnyPackage(NAVIGATION, KEYS, TREE)
                .should()
                .dependOnClassesThat(belongToAnyOf(Lcd.class, Keypad.class, Field.class, Worker.class, Thread.class))
                .orShould()
                .callMethod(Clock.class, "now")
                .check(MODULE);
    }
}
