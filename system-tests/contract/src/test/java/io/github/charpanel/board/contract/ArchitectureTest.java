package io.github.charpanel.board.contract;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.charpanel.board.Board;
import java.util.ArrayList;
import java.util.List;
import jdk.dio.DeviceManager;
import org.junit.jupiter.api.Test;

/** The layers of board-api and the real boards. Each may use only those before it, so there is no circle. */
class ArchitectureTest {
    private static final String API = "io.github.charpanel.board";
    private static final String FAULTS = API + ".faults";
    private static final String CLAIMS = API + ".claims";
    private static final String KERNEL = API + ".kernel";
    private static final String LINUX = API + ".linux";
    private static final String DIOZERO = API + ".diozero";
    private static final String JDK_DIO = API + ".jdkdio";

    private static final JavaClasses BOARDS = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(API);

    @Test
    void theApiRunsOneWay() {
        // The one circle: Board's default methods borrow the name parser and the safe output that the boards use.
        classes()
                .that()
                .resideInAPackage(API)
                .and()
                .doNotBelongToAnyOf(Board.class)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(API, "java..", "org.jspecify..")
                .check(BOARDS);
        usesOnly(FAULTS, API);
        usesOnly(CLAIMS, FAULTS, API);
        usesOnly(KERNEL, CLAIMS, API);
        usesOnly(API + ".expanders", CLAIMS, API);
    }

    @Test
    void aRealBoardUsesOnlyTheApiAndItsPlatform() {
        usesOnly(LINUX, KERNEL, CLAIMS, API, "com.sun.jna..");
        usesOnly(DIOZERO, KERNEL, CLAIMS, FAULTS, API, "com.diozero..", "org.tinylog..");
        usesOnly(JDK_DIO, CLAIMS, FAULTS, API, "jdk.dio..");
        for (String board : List.of(LINUX, DIOZERO, JDK_DIO)) {
            usesOnly(board + ".provider", board, API);
        }
    }

    @Test
    void theJdkDioBoardLeavesTheStandInsHookAlone() {
        noClasses()
                .that()
                .resideInAPackage(JDK_DIO)
                .should()
                .callMethod(DeviceManager.class, "runOn", DeviceManager.Platform.class)
                .check(BOARDS);
    }

    private static void usesOnly(String layer, String... others) {
        List<String> allowed = new ArrayList<>(List.of(others));
        allowed.addAll(List.of(layer, "java..", "org.jspecify.."));
        classes()
                .that()
                .resideInAPackage(layer)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed.toArray(String[]::new))
                .check(BOARDS);
    }
}
