package io.github.charpanel.entry;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.editors.Editor;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Lcd;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String API = "io.github.charpanel.entry";
    private static final String KEYS = API + ".keys";
    private static final String EDITORS = API + ".editors";
    private static final String VIEW = API + ".view";

    private static final JavaClasses MODULE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(API);

    /** The one way back up: applications bind actions, so the type is exported, and keys and editors speak in them. */
    private static final DescribedPredicate<JavaClass> ACTION = equivalentTo(Action.class);

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.github.charpanel.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(alwaysTrue(), ACTION)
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
                .layer("editors")
                .definedBy(EDITORS)
                .layer("keys")
                .definedBy(KEYS)
                .whereLayer("api")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("view")
                .mayOnlyBeAccessedByLayers("api")
                .whereLayer("editors")
                .mayOnlyBeAccessedByLayers("api", "view")
                .whereLayer("keys")
                .mayOnlyBeAccessedByLayers("api", "editors")
                .ignoreDependency(resideInAnyPackage(KEYS, EDITORS), ACTION)
                .check(MODULE);
    }

    @Test
    void editingStateIsFreeOfDevices() {
        noClasses()
                .that(resideInAnyPackage(KEYS, EDITORS).or(belongToAnyOf(EditingState.class, Settings.class)))
                .should()
                .dependOnClassesThat(belongToAnyOf(Lcd.class, Keypad.class, Clock.class, Field.class)
                        .or(resideInAnyPackage(VIEW)))
                .check(MODULE);
    }

    @Test
    void onlyItsFactoryKnowsAKindOfField() {
        classes()
                .that()
                .implement(Editor.class)
                .should()
                .onlyHaveDependentClassesThat(
                        equivalentTo(Entry.class).or(JavaClass.Predicates.implement(Editor.class)))
                .check(MODULE);
    }
}
