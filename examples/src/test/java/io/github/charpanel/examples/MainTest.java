package io.github.charpanel.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.examples.console.Utf8Arguments;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show: the locale, the heap and signals. */
class MainTest {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @Test
    void anEndlessLineFitsASmallHeapAndIsUtf8InAnyLocale() throws Exception {
        Process process = start("show", "-");
        try (var in = process.getOutputStream()) {
            in.write("21°C".getBytes(StandardCharsets.UTF_8));
            byte[] filler = "x".repeat(1 << 20).getBytes(StandardCharsets.UTF_8);
            for (int megabyte = 0; megabyte < 20; megabyte++) {
                in.write(filler);
            }
            in.write("\tﾀﾁ\n".getBytes(StandardCharsets.UTF_8));
        }

        assertThat(process.inputReader(StandardCharsets.UTF_8).lines())
                .containsExactly("|21°Cxxxxxxxxxxxx|", "|ﾀﾁ              |");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void sigtermEndsQuietlyWithTheLastScreen() throws Exception {
        Process process = start("keys", "--seconds", "100");
        BufferedReader out = process.inputReader(StandardCharsets.UTF_8);
        assertThat(out.readLine()).isEqualTo("ready");

        process.toHandle().destroy();

        assertThat(out.lines()).containsExactly("|Press a key     |", "|                |");
        assertThat(process.waitFor()).isEqualTo(143);
    }

    @Test
    void argumentsThatTheLocaleGarbledAreReadAgain() {
        List<String> garbled = List.of("show", "", "21\uFFFD\uFFFDC");

        assertThat(Utf8Arguments.recover(
                        garbled, "java\0-jar\0x.jar\0show\0\00021°C\0".getBytes(StandardCharsets.UTF_8)))
                .containsExactly("show", "", "21°C");
        assertThat(Utf8Arguments.recover(garbled, "java\0@arguments\0".getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(garbled);
    }

    @Test
    void aPanelWithoutRemoteSupportLoadsNoneOfItsClasses() throws Exception {
        Process process = start(List.of(JAVA, "-verbose:class"), "please-enter", "--keys", "1");

        List<String> loaded = process.inputReader()
                .lines()
                .filter(line -> line.contains("charpanel.panel."))
                .toList();

        assertThat(loaded)
                .anyMatch(line -> line.contains("panel.hookup.LcdHookup"))
                .noneMatch(line -> line.matches(".*charpanel\\.panel\\.\\S*[rR]emote.*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"000", "177"})
    void theRemoteSocketHasOneModeUnderAnyUmask(String umask, @TempDir Path folder) throws Exception {
        Path socket = folder.resolve("s");
        List<String> shell = List.of("sh", "-c", "umask " + umask + "; exec \"$@\"", "sh", JAVA, "-XX:-UsePerfData");
        Process process = start(shell, "keys", "--remote", socket.toString());
        try {
            assertThat(process.inputReader().readLine()).isEqualTo("ready");
            assertThat(Files.getPosixFilePermissions(socket)).isEqualTo(PosixFilePermissions.fromString("rw-rw----"));
        } finally {
            process.toHandle().destroy();
            process.waitFor();
        }
        assertThat(folder).isEmptyDirectory();
    }

    private static Process start(String... arguments) throws IOException {
        return start(List.of(JAVA), arguments);
    }

    private static Process start(List<String> launcher, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(launcher);
        command.addAll(List.of(
                "-Xmx16m",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return builder.start();
    }
}
