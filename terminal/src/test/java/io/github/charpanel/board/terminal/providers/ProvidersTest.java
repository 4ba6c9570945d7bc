package io.github.charpanel.board.terminal.providers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.github.charpanel.board.simulator.ManualClock;
import io.github.charpanel.board.terminal.bench.Simulation;
import io.github.charpanel.panel.Extra;
import io.github.charpanel.panel.Panel;
import io.github.charpanel.panel.Wiring;
import io.github.charpanel.panel.file.Boards;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.Needs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The boards run in real time, so these tests wait for keys and not for times. */
class ProvidersTest {
    private final InputStream in = System.in;
    private final PrintStream err = System.err;
    private final ByteArrayOutputStream warnings = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @BeforeEach
    void takeTheStreams() {
        System.setIn(InputStream.nullInputStream());
        System.setErr(new PrintStream(warnings, true, StandardCharsets.UTF_8));
    }

    @AfterEach
    void giveThemBack() {
        System.setIn(in);
        System.setErr(err);
    }

    @Test
    void bothAreFoundByName() {
        assertThat(Boards.find("simulator")).isInstanceOf(SimulatorProvider.class);
        assertThat(Boards.find("terminal")).isInstanceOf(TerminalProvider.class);
    }

    @Test
    void theSimulatorPlaysTheWiringsScriptAndSavesItsSnapshot() throws IOException {
        Path picture = folder.resolve("last.svg");
        Wiring wiring = Wiring.parse("board = simulator\nkeys = {down 4}").with("snapshot", picture.toString());

        try (Panel panel = Panel.open(wiring)) {
            panel.board().beforeClose(() -> panel.lcd().show("Goodbye"));
            assertThat(key(panel)).isEqualTo('4');
        }

        assertThat(Files.readString(picture)).contains("<title>Goodbye");
        assertThat(warned()).isEmpty();
    }

    @Test
    void aProgramsOwnNameIsNotTakenForTheSimulators() throws IOException {
        Path own = Files.writeString(folder.resolve("camera.jpg"), "a picture");
        Wiring wiring = Wiring.of(Extra.text("snapshot")).with("snapshot", own.toString());

        Panel.open(wiring).close();

        assertThat(own).hasContent("a picture");
    }

    @Test
    void withNoScriptKeysComeFromStandardInput() {
        System.setIn(new ByteArrayInputStream("1x\n{down 7}\n".getBytes(StandardCharsets.UTF_8)));

        try (Panel panel = Panel.open(Wiring.parse("board = simulator"))) {
            assertThat(key(panel)).isEqualTo('7');
        }

        assertThat(warned()).singleElement().asString().contains("not played", "'x': no such key");
    }

    @Test
    void aStepMayArriveInPieces() throws IOException {
        Hookup hookup = Hookup.simulated(Map.of(), new Needs(false, true, List.of()));
        Simulation simulation = Simulation.withSparePins(hookup, ManualClock.create());
        PipedOutputStream pipe = new PipedOutputStream();
        simulation.board().clock().start("input", new ScriptInput(new PipedInputStream(pipe), simulation, System.err));

        for (String piece : List.of("{down 1}{do", "wn 5}")) {
            pipe.write(piece.getBytes(StandardCharsets.UTF_8));
            simulation.board().advance(Duration.ofSeconds(1));
        }

        assertThat(simulation.keypad().orElseThrow().closedKeys()).isEqualTo("15");
        assertThat(warned()).isEmpty();
    }

    @Test
    void withNoTerminalItSaysSoAndPrintsTheLastScreen() {
        TerminalProvider provider = new TerminalProvider(standardError -> Optional.empty());

        try (Panel panel = Panel.builder(Wiring.parse("size = 8x1")).open(provider)) {
            panel.lcd().show("5 €");
        }

        assertThat(warned()).hasSize(2).endsWith("|5 €     |");
        assertThat(warned().get(0)).contains("no terminal", "standard input");
    }

    private static Object key(Panel panel) {
        return assertTimeoutPreemptively(
                Duration.ofSeconds(30), () -> panel.keypad().takeKey());
    }

    private List<String> warned() {
        return warnings.toString(StandardCharsets.UTF_8).lines().toList();
    }
}
