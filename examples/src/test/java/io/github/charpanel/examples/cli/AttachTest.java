package io.github.charpanel.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.examples.Run;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.lcd.Glyph;
import io.github.charpanel.panel.Panel;
import io.github.charpanel.panel.Wiring;
import java.io.IOException;
import java.io.StringWriter;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command against a panel in this process, on the real clock. */
@Timeout(120)
class AttachTest {
    private static final String HEADER = "charpanel 1\nsize 8x1\nrom a00\n";

    private final StringWriter drawn = new StringWriter();
    private Path socket;
    private Panel panel;

    @BeforeEach
    void nameTheSocket(@TempDir Path folder) {
        socket = folder.resolve("panel.sock");
    }

    @AfterEach
    void closeThePanel() {
        if (panel != null) {
            panel.close();
        }
    }

    @Test
    void onceItPrintsTheScreenAsTheExamplesDo() {
        open("rom = a02");
        panel.lcd().show("Please Enter:", "Дверь 5°C");

        assertThat(attach("--once").lines()).containsExactly("|Please Enter:   |", "|Дверь 5°C       |");
        assertThat(attach("").lines()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "layout = phone | 15{down 9}{up 9}# | 1 5 9 #",
                "layout = hex-reversed | aF0 | A F 0",
                "knob = 7,8,9 | {turn 2}{turn -1}{push} | CL CL AN SE",
                "buttons = up=7,down=8,select=9 | {down}{up}{select} | DO UP SE",
                "input-device = Pad | 1.{escape}{turn 1}{left} | 1 . ES CL LE"
            })
    void aScriptIsPlayedOnEachKindOfInput(String input, String script, String shown) {
        open("remote-keys = yes\n" + input);
        echoKeys();

        assertThat(attach("--once --keys '" + script + "'").lines()).startsWith("|%-16s|".formatted(shown + " "));
    }

    @Test
    void aWrongScriptSendsNoKey() {
        open("remote-keys = yes");

        assertThat(attach("--once --keys=12Z").error()).contains("character 3", "no such key");
        assertThat(panel.keypad().poll()).isEmpty();
    }

    @Test
    void keysWithoutRemoteKeysGetAnErrorThatNamesIt() {
        open("");

        assertThat(attach("--once --keys 1").error()).contains("remote-keys");
    }

    @Test
    void theLivePanelFollowsTheScreenAndSendsTheKeyboardsKeys() {
        open("remote-keys = yes");
        panel.lcd().define('℃', Glyph.of("#####", "#####", "#####", "#####", "#####", "#####", "#####", "#####"));
        panel.lcd().show("Ready", "s⁻¹℃é end");
        echoKeys();

        live("Ready", "47", "4 7 ", "q").lines();

        assertThat(drawn.toString()).contains("█é end", "⣿⣿⡇").endsWith("\u001B[?25h");
    }

    @ParameterizedTest
    @CsvSource({"8x1", "16x1", "20x4", "40x4"})
    void everySizeIsDrawnAndAViewerIsToldThatItHasNoKeys(String size) {
        open("size = " + size);
        panel.lcd().showRow(panel.lcd().geometry().rows() - 1, "Last row");

        live("Last row", "q").lines();

        assertThat(drawn.toString()).contains("View only");
    }

    @Test
    void mistakesAreNamed() {
        assertThat(attach("--once").error()).contains(socket.toString(), "no such socket");
        assertThat(Run.of("attach").error()).contains("one PATH");
        assertThat(attach("--size 20x4").error()).contains("--size", "only --once and --keys");
        assertThat(Run.of("attach --help").lines().get(0)).startsWith("Usage: demo attach PATH");
    }

    @Test
    void whateverListensOnTheSocketCannotCommandTheTerminal() throws IOException {
        assertThat(against(HEADER + "news for a later version\nrow |\u001B[2J\u009B\r|\nend\n", this::attach)
                        .lines())
                .containsExactly("|\uFFFD[2J\uFFFD\uFFFD|");
        assertThat(against(HEADER + "error \u001B]0;x\u0007\n", this::attach).error())
                .endsWith("\uFFFD]0;x\uFFFD");
    }

    @Test
    void aPeerThatIsNoPanelOfThisVersionIsRefused() throws IOException {
        assertThat(against("charpanel 2\n", this::attach).error()).contains("another version");
        assertThat(against("SSH-2.0\n", this::attach).error()).contains("not a panel");
        assertThat(against(HEADER + "x".repeat(9000), this::attach).error()).contains("more than 8192 bytes");
        assertThat(against(HEADER + "row\n".repeat(500), this::attach).error()).contains("more than 400 lines");
        assertThat(against(HEADER + "row |", this::attach).error()).contains("closed the connection");
        for (String line : List.of("row |", "cursor 9 9 blink", "glyph 0 0 what", "glyph 0", "backlight blue")) {
            assertThat(against(HEADER + line + "\nend\n", options -> live()).error())
                    .contains("cannot be drawn");
        }
    }

    private void open(String lines) {
        panel = Panel.open(Wiring.parse("board = simulator\nkeys = ,\nremote = " + socket + "\n" + lines));
    }

    private void echoKeys() {
        StringBuilder text = new StringBuilder();
        panel.keypad().addListener(event -> {
            if (event.type() == KeyEvent.Type.PRESSED) {
                panel.lcd().showRow(0, text.append("%.2s ".formatted(event.key())));
            }
        });
    }

    private Run attach(String options) {
        return Run.of("attach " + socket + " " + options);
    }

    /** Runs the command against a socket that sends a text and closes. */
    private Run against(String text, Function<String, Run> command) throws IOException {
        socket = socket.resolveSibling(socket.getFileName() + "x");
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(socket));
            CompletableFuture<Run> run = CompletableFuture.supplyAsync(() -> command.apply("--once"));
            try (SocketChannel peer = server.accept()) {
                peer.write(StandardCharsets.UTF_8.encode(text));
            }
            return run.join();
        }
    }

    private Run live(String... cuesAndKeys) {
        return new Run.Setting()
                .terminal(new ScriptedTty(drawn, cuesAndKeys), drawn)
                .run("attach " + socket);
    }
}
