package io.github.charpanel.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Holds all packages to the table in layers.txt. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("jmh_generated") && !location.contains("/architecture/"))
            .importPackages("io.github.charpanel");

    @Test
    void everyPackageUsesOnlyWhatTheTableAllows() throws IOException {
        assertThat(breaches(table())).isEmpty();
    }

    @Test
    void theTableNamesEveryPackageAndNoOther() throws IOException {
        assertThat(table().packages())
                .containsExactlyInAnyOrderElementsOf(CLASSES.stream()
                        .map(type -> Layers.shorten(type.getPackageName()))
                        .distinct()
                        .toList());
    }

    @Test
    void aPackageMayUseOnlyThoseAboveItInTheTableSoThereIsNoCircle() throws IOException {
        assertThat(table().forwardReferences()).isEmpty();
        assertThat(new Layers(List.of("a: b", "b: a")).forwardReferences()).containsExactly("a -> b");
    }

    @Test
    void aTableThatAllowsTooLittleIsNoticed() {
        assertThat(breaches(new Layers(List.of("keypad:")))).contains("keypad.Keypad -> board.Clock");
    }

    @Test
    void onlyItsFactoryKnowsAKindOfField() {
        JavaClass editor = CLASSES.get("io.github.charpanel.entry.editors.Editor");

        assertThat(editor.getAllSubclasses().stream()
                        .flatMap(kind -> kind.getDirectDependenciesToSelf().stream())
                        .map(Dependency::getOriginClass)
                        .filter(user -> !user.getPackage().equals(editor.getPackage()))
                        .map(JavaClass::getSimpleName))
                .containsOnly("Entry");
    }

    @Test
    void noPartOfTheSimulatorLetsAnotherChangeItsFields() {
        fields().that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .resideInAPackage("..board.simulator..")
                .should()
                .beFinal()
                .check(CLASSES);
    }

    @Test
    void theJdkDioBoardLeavesTheStandInsHookAlone() {
        noClasses()
                .that()
                .resideInAPackage("..board.jdkdio..")
                .should()
                .callMethod("jdk.dio.DeviceManager", "runOn", "jdk.dio.DeviceManager$Platform")
                .check(CLASSES);
    }

    private static Layers table() throws IOException {
        return new Layers(Files.readAllLines(Path.of("src/main/resources/layers.txt")));
    }

    private static Set<String> breaches(Layers layers) {
        Set<String> breaches = new TreeSet<>();
        for (JavaClass type : CLASSES) {
            for (Dependency use : type.getDirectDependenciesFromSelf()) {
                JavaClass used = use.getTargetClass().getBaseComponentType();
                if (!used.isPrimitive() && !layers.allows(topLevelName(type), topLevelName(used))) {
                    breaches.add(topLevelName(type) + " -> " + topLevelName(used));
                }
            }
        }
        return breaches;
    }

    private static String topLevelName(JavaClass type) {
        return Layers.shorten(type.getName().replaceFirst("\\$.*", ""));
    }
}
