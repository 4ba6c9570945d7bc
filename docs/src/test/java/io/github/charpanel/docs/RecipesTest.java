package io.github.charpanel.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedPin.State;
import io.github.charpanel.board.terminal.TestPanel;
import io.github.charpanel.menu.Settings;
import io.github.charpanel.panel.Extra;
import io.github.charpanel.panel.Panel;
import io.github.charpanel.panel.Wiring;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each recipe as it is printed, on a 16x2 with twelve keys. */
class RecipesTest {
    private static final Path PAGE = Path.of("recipes.md");
    private static final String HOME = System.getProperty("user.home");

    @TempDir
    static Path classes;

    private final Path folder;
    private TestPanel test = TestPanel.open(Wiring.of());

    RecipesTest(@TempDir Path folder) {
        this.folder = folder;
        System.setProperty("user.home", folder.toString());
    }

    @BeforeAll
    static void compile() throws IOException {
        assertThat(Snippets.problems(Page.read(PAGE), classes)).isEmpty();
    }

    @AfterEach
    void stop() {
        System.setProperty("user.home", HOME);
        test.close();
    }

    /** Starts the first Java block under this heading on a new panel, with the settings that the last one left. */
    private void start(String heading) throws IOException {
        List<String> lines = Files.readAllLines(PAGE);
        int headingAt = lines.indexOf("## " + heading);
        int fence = headingAt + lines.subList(headingAt, lines.size()).indexOf("```java") + 1;
        test.close();
        test = TestPanel.open(Wiring.parse("leak = 27", Extra.toggle("leak")));
        test.start(() -> {
            try (Settings settings = Settings.open(folder.resolve("stored"));
                    URLClassLoader loader = new URLClassLoader(
                            new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
                run(loader.loadClass("Line" + fence), test.panel(), settings);
            }
        });
    }

    private static void run(Class<?> block, Panel panel, Settings settings) throws Exception {
        Constructor<?> constructor = block.getDeclaredConstructor();
        constructor.setAccessible(true);
        Object recipe = constructor.newInstance();
        Map<String, Object> given = Map.of(
                "panel",
                panel,
                "board",
                panel.board(),
                "lcd",
                panel.lcd(),
                "keypad",
                panel.keypad(),
                "settings",
                settings);
        for (Field field : block.getDeclaredFields()) {
            field.setAccessible(true);
            field.set(recipe, given.get(field.getName()));
        }
        Method snippet = block.getDeclaredMethod("snippet");
        snippet.setAccessible(true);
        try {
            snippet.invoke(recipe);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof Exception thrown ? thrown : e;
        }
    }

    @Test
    void saveSettings() throws IOException {
        start("Save settings");
        test.play("##25#");

        start("Save settings");

        assertThat(test.rows()).first().isEqualTo("Waters 25 min   ");
    }

    @Test
    void editAList() throws IOException {
        start("Edit a list");
        test.play("#,#,#0730#,*8#,");

        start("Edit a list");
        test.play("#");
        assertThat(test.rows()).containsExactly(">07:30         →", "↓06:00         →");

        test.play("#88#,8#,");
        assertThat(test.rows()).containsExactly(">06:00         →", " Add            ");
    }

    @Test
    void watchASensor() throws IOException {
        start("Watch a sensor beside the menu");

        test.play("{leak},");
        assertThat(test.rows()).first().asString().startsWith("Leak!");

        test.play("#,");
        assertThat(test.rows()).first().isEqualTo(">Wet        true");
    }

    @Test
    void keepAnEventLog() throws IOException {
        Files.write(
                folder.resolve("stored"),
                IntStream.rangeClosed(1, 200)
                        .mapToObj(n -> "event." + n + ".text = No. " + n)
                        .toList());

        start("Keep an event log");

        assertThat(test.rows()).first().isEqualTo(">No. 2     00:00");
        test.play("2");
        assertThat(test.rows()).last().isEqualTo(">Started   00:00");
    }

    @Test
    void changeTheLanguage() throws IOException {
        start("Change the language");

        test.play("#8#");

        assertThat(test.rows()).containsExactly(">Sprache Deutsch", " Regenstopp  Ein");
    }

    @Test
    void showACountdown() throws IOException {
        start("Show a countdown that can be cancelled");

        test.play("#");
        test.advance(Duration.ofMillis(30_500));
        assertThat(String.join("", test.rows())).contains("60 s");
        assertThat(test.board().pin(26).state()).isEqualTo(State.HIGH);

        test.play("#,");
        assertThat(test.board().pin(26).state()).isEqualTo(State.LOW);
    }

    @Test
    void lockAMenu() throws IOException {
        start("Lock a menu or an action with a PIN that can be changed");
        test.play("#,0420#,#1357#1357#");

        start("Lock a menu or an action with a PIN that can be changed");
        test.play("#,0420#,");
        assertThat(test.rows()).first().isEqualTo("Wrong PIN       ");
        test.play("1357#,");
        assertThat(test.rows()).first().asString().startsWith(">New PIN");

        test.play("*8#,");
        assertThat(test.rows()).first().isEqualTo("PIN             ");
        test.play("1357#,");
        assertThat(test.rows()).last().isEqualTo(">Flush      Done");
    }

    @Test
    void offerAFactoryReset() throws IOException {
        start("Offer a factory reset");
        test.play("#25#,");
        assertThat(test.rows()).first().isEqualTo(">Duration     25");

        test.play("8#,8#,");

        assertThat(test.rows()).first().isEqualTo(" Duration     10");
    }
}
