package io.github.charpanel.docs;

import static java.util.stream.Collectors.joining;

import io.github.charpanel.docs.Page.Excerpt;
import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Compiles a page's Java blocks together, so that one may use a class of another. The libraries are on the module path,
 * so a block sees only what they export.
 */
final class Snippets {
    private static final Pattern WHOLE_UNIT = Pattern.compile("^(package|import|public) ", Pattern.MULTILINE);

    private static final List<Path> MODULE_PATH = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .filter(entry -> Files.isRegularFile(entry) || Files.exists(entry.resolve("module-info.class")))
            .toList();

    private static final List<ModuleDescriptor> LIBRARIES =
            ModuleFinder.of(MODULE_PATH.toArray(Path[]::new)).findAll().stream()
                    .map(ModuleReference::descriptor)
                    .filter(module -> module.name().startsWith("io.github.charpanel."))
                    .toList();

    /** What a block of statements may take for granted. Clock is named because java.time has one too. */
    private static final String STATEMENTS_IN_A_CLASS = """
            %s
            import io.github.charpanel.board.Clock;
            import java.math.*;
            import java.nio.file.*;
            import java.time.*;
            import java.util.*;
            import static org.assertj.core.api.Assertions.assertThat;
            class Line%d {
                Panel panel;
                Board board;
                Lcd lcd;
                Keypad<Character> keypad;
                Settings settings;
                void snippet() throws Exception {
            """;

    private Snippets() {}

    /** The compiler's errors and warnings, each at its line of the page. */
    static List<String> problems(Page page, Path classes) {
        List<Source> sources = page.javaBlocks().stream().map(Source::new).toList();
        if (sources.isEmpty()) {
            return List.of();
        }
        List<String> options = List.of(
                "--release=17",
                "--module-path=" + MODULE_PATH.stream().map(Path::toString).collect(joining(File.pathSeparator)),
                "--add-modules=org.junit.jupiter,org.assertj.core,"
                        + LIBRARIES.stream().map(ModuleDescriptor::name).collect(joining(",")),
                "--class-path=" + classes,
                "-Xlint:deprecation,rawtypes,unchecked",
                "-proc:none",
                "-d",
                classes.toString());
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, diagnostics, options, null, sources)
                .call();
        return diagnostics.getDiagnostics().stream()
                .map(diagnostic -> page.problemAt(lineOf(diagnostic), diagnostic.getMessage(Locale.ROOT)))
                .toList();
    }

    private static long lineOf(Diagnostic<? extends JavaFileObject> diagnostic) {
        return diagnostic.getSource() instanceof Source source
                ? source.block.line() + diagnostic.getLineNumber() - 1
                : 1;
    }

    private static String libraryImports() {
        return LIBRARIES.stream()
                .flatMap(module -> module.exports().stream())
                .filter(exports -> !exports.isQualified())
                .map(exports -> "import " + exports.source() + ".*;")
                .collect(joining());
    }

    /** A block as a source file, whose first line stands for the opening fence. */
    private static final class Source extends SimpleJavaFileObject {
        private final Excerpt block;

        Source(Excerpt block) {
            super(URI.create("page:/Line" + block.line() + ".java"), Kind.SOURCE);
            this.block = block;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            if (WHOLE_UNIT.matcher(block.text()).find()) {
                return "\n" + block.text();
            }
            String opening = STATEMENTS_IN_A_CLASS.formatted(libraryImports(), block.line());
            return opening.replace('\n', ' ') + "\n" + block.text() + "}}";
        }

        /** A public class may have any name, since no file bears it. */
        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && !simpleName.endsWith("-info");
        }
    }
}
