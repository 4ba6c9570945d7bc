package io.github.charpanel.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the page's program, its test and its service's commands as they are printed. */
class GettingStartedTest {
    private static final int PATIENCE_SECONDS = 120;

    @TempDir
    Path folder;

    private String page;

    @BeforeEach
    void followThePage() throws IOException {
        page = Files.readString(Path.of("getting-started.md"));
        Path wiring = Files.writeString(folder.resolve("panel.conf"), find("(?s)```ini\n(board.*?)```"));
        // This JVM cannot change its working directory.
        String quoted = '"' + wiring.toString().replace('\\', '/') + '"';
        Path copy = Files.writeString(folder.resolve("page.md"), page.replace("\"panel.conf\"", quoted));
        assertThat(Snippets.problems(Page.read(copy), folder)).isEmpty();
    }

    @Test
    void itsTestPasses() throws Exception {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Constructor<?> constructor = loader.loadClass("PumpTest").getDeclaredConstructor();
            Method test = constructor.getDeclaringClass().getDeclaredMethod("itPumpsForTheMinutesThatWereSet");
            constructor.setAccessible(true);
            test.setAccessible(true);

            test.invoke(constructor.newInstance());
        }
    }

    @Test
    void theServiceRunsWithNoArchiveSavesItsSettingAndStops() throws Exception {
        Path settings = folder.resolve("pump.settings");
        Process service = start("ExecStart");
        try (WatchService changes = folder.getFileSystem().newWatchService()) {
            folder.register(changes, StandardWatchEventKinds.ENTRY_CREATE);
            service.getOutputStream().write(",#88#12#\n".getBytes(StandardCharsets.UTF_8));
            service.getOutputStream().flush();
            while (!Files.exists(settings)) {
                WatchKey change = changes.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
                assertThat(change).as(this::output).isNotNull();
                change.pollEvents();
                change.reset();
            }
        } finally {
            service.destroy();
        }

        assertThat(statusOf(service)).asString().isEqualTo(find("SuccessExitStatus=(.*)"));
        assertThat(settings).content().contains("minutes = 12");
        assertThat(statusOf(start("ExecStopPost"))).as(this::output).isZero();
    }

    /** Starts a command of the unit on the simulator, which takes its keys from standard input. */
    private Process start(String key) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Dcharpanel.board=simulator"));
        String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
        for (String word : find(key + "=/usr/bin/java (.*)")
                .replace("$FLAGS", find("FLAGS=(.*)\""))
                .split(" ")) {
            command.add(word.equals("\"/opt/pump/*\"") ? classPath : word);
        }
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
    }

    private static int statusOf(Process process) throws InterruptedException {
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly();
        }
        return process.waitFor();
    }

    private String output() {
        try {
            return Files.readString(folder.resolve("output"));
        } catch (IOException e) {
            return e.toString();
        }
    }

    private String find(String regex) {
        Matcher found = Pattern.compile(regex).matcher(page);
        assertThat(found.find()).as(regex).isTrue();
        return found.group(1);
    }
}
