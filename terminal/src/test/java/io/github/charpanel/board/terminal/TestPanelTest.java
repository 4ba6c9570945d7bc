package io.github.charpanel.board.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Pull;
import io.github.charpanel.board.simulator.SimulatedPin;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Glyph;
import io.github.charpanel.panel.Extra;
import io.github.charpanel.panel.Panel;
import io.github.charpanel.panel.Wiring;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestPanelTest {
    private static final String WIRING = "board = linux\ni2c = 1:0x27\nrows = 5 6 13 19\ncolumns = 12 16 20\n";

    @TempDir
    Path folder;

    private static Optional<String> ask(Panel panel) throws InterruptedException {
        return Entry.digits("Please Enter:").read(panel.lcd(), panel.keypad());
    }

    private static TestPanel open(String more, Extra... parts) {
        return TestPanel.open(Wiring.parse(WIRING + more, parts));
    }

    private Path file() throws IOException {
        return Files.writeString(folder.resolve("panel.conf"), WIRING);
    }

    @Test
    void theMachinesOwnFileServesATest() throws Exception {
        try (TestPanel test = TestPanel.open(file())) {
            test.type("12*0345#");

            assertThat(ask(test.panel())).contains("0345");
            assertThat(test.rows()).containsExactly("Please Enter:   ", "0345            ");
        }
    }

    @Test
    void aSocketInAFolderOfTheMachinesIsLeftOut() {
        try (TestPanel test = open("remote = " + folder.resolve("absent/panel.sock"))) {
            test.panel().lcd().show("Hello");

            assertThat(test.rows().get(0)).startsWith("Hello");
        }
    }

    @Test
    void anUnchangedProgramRuns() throws Exception {
        Path file = file();
        List<String> printed = new ArrayList<>();

        List<String> rows = TestPanel.run("12*0345#", () -> {
            try (Panel panel = Panel.open(file)) {
                ask(panel).ifPresent(printed::add);
            }
        });

        assertThat(printed).containsExactly("0345");
        assertThat(rows).containsExactly("Please Enter:   ", "0345            ");
        assertThatIllegalArgumentException().isThrownBy(() -> Panel.open(file)).withMessageContaining("board-linux");
    }

    @Test
    void aProgramThatOpensNoPanelOrLeavesAFaultFails() {
        assertThatThrownBy(() -> TestPanel.run("1", () -> {})).hasMessageContaining("opened no Panel");
        assertThatThrownBy(() -> TestPanel.run(
                        "",
                        () -> Panel.open(file())
                                .board()
                                .input("loose", 40, Pull.NONE)
                                .read()))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("FLOATING_READ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"heal = 0", "heal = 500"})
    void aReadThatNoKeyWillAnswerFailsAndShowsTheDisplay(String healing) throws InterruptedException {
        try (TestPanel test = open(healing)) {
            test.type("12");

            assertThatThrownBy(() -> ask(test.panel()))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining("no key is left")
                    .hasMessageEndingWith("|Please Enter:   |\n|12              |");

            test.type("3#");
            assertThat(ask(test.panel())).contains("3");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLoopThatPollsAndNeverWaitsFailsAndSaysWhy(boolean withZeroTimeOut) {
        try (TestPanel test = open("")) {
            Keypad<Object> keypad = test.panel().keypad();
            test.type("1");

            assertThatThrownBy(() -> {
                        for (int i = 0; i < 1_000_000; i++) {
                            assertThat(withZeroTimeOut ? keypad.poll(Duration.ZERO) : keypad.poll())
                                    .isEmpty();
                        }
                    })
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining("poll(Duration)");
        }
    }

    @Test
    void aLoopThatPollsAndSleepsOnTheClockMayGoOn() throws InterruptedException {
        try (TestPanel test = open("")) {
            test.type(",".repeat(20) + "1");

            while (test.panel().keypad().poll().isEmpty()) {
                test.board().clock().sleep(Duration.ofMillis(1));
            }

            assertThat(test.panel().keypad().down()).containsExactly('1');
        }
    }

    @Test
    void aKeyThatStaysDownAnswersNothingEither() {
        try (TestPanel test = open("")) {
            test.patience(Duration.ofSeconds(5));
            test.type("{down 1}");

            assertThatThrownBy(() -> ask(test.panel())).isInstanceOf(AssertionError.class);
        }
    }

    @Test
    void aTimeOutMayBeLongerThanThePatience() throws InterruptedException {
        try (TestPanel test = open("")) {
            test.patience(Duration.ofSeconds(5));

            assertThat(test.panel().keypad().poll(Duration.ofSeconds(30))).isEmpty();
        }
    }

    @Test
    void closingFailsOnAFault() {
        TestPanel test = open("");
        test.board().input("loose", 40, Pull.NONE).read();

        assertThatThrownBy(test::close).isInstanceOf(AssertionError.class).hasMessageContaining("loose, GPIO 40");
        assertThat(test.board().claims()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a00", "a02", "cyrillic"})
    void drawnLettersReadAsAPersonReadsThem(String rom) {
        try (TestPanel test = open("rom = " + rom)) {
            test.panel().lcd().show("21°C €", "Größe");
            assertThat(test.rows()).containsExactly("21°C €          ", "Größe           ");

            test.panel().lcd().define('x', Glyph.of("#...#", ".###."));
            test.panel().lcd().show("x", "ПАРОЛЬ");
            assertThat(test.rows().get(0)).matches("[₀-₇] +");
            assertThat(test.rows().get(1)).isEqualTo("ПАРОЛЬ          ");
        }
    }

    @Test
    void theScreenComesBackAfterAPowerCut() {
        try (TestPanel test = open("")) {
            test.panel().lcd().show("Größe €");
            test.glass().powerCycle();
            assertThat(test.rows().get(0)).isBlank();

            test.board().advance(Duration.ofSeconds(2));

            assertThat(test.rows().get(0)).isEqualTo("Größe €         ");
            test.board().clearFaults();
        }
    }

    @Test
    void theProgramsOwnPartsAreAtHandWhateverTheirPinsAreCalled() {
        TestPanel test = open("strike = PA12\ndoor = board:5", Extra.output("strike"), Extra.toggle("door"));
        Panel panel = test.panel();

        panel.pin("strike").drive(true);
        test.play("{door}");

        assertThat(test.pin("strike").state()).isEqualTo(SimulatedPin.State.HIGH);
        assertThat(panel.pin("door").read()).isFalse();
        assertThat(panel.pinNumbers("strike")).containsExactly(panel.board().pinNumber("PA12"));
        test.close();
        assertThat(test.pin("strike").state()).isEqualTo(SimulatedPin.State.LOW);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            spi = 1:2                                                   | 1#                  | 1 #
            size = 40x4                                                 | 7                   | 7
            rs = PA1;e = PA2;data = 1:3 1:4 GPIO5 70                    | 7                   | 7
            keypad-expander = pcf8574@3:0x20                            | 19                  | 1 9
            keypad-expander = pcf8575@1:0x21;keypad-interrupt = 4       | 19                  | 1 9
            keypad-expander = mcp23008@1:0x20;layout = membrane         | 1d                  | 1 D
            keypad-expander = mcp23017@1:0x20;keypad-interrupt = 4      | 19                  | 1 9
            buttons = up=0,down=1,select=2                              | {up}{down}{select}  | UP DOWN SELECT
            buttons = up=0,down=1,select=2;keypad-expander = mcp23017@1:0x20 | {down down}{up down}{up} | DOWN UP
            input-device = Number Pad | 1.#{backspace}{up}{turn -1} | 1 . # BACKSPACE UP ANTICLOCKWISE
            input-device = Pad;input-device = /dev/input/event9;input-keys = 30=a, 96=Select | a{select} | a SELECT
            input-device = Pad;rows = 5 6 13 19;columns = 12 16 20      | 4{escape}-5         | 4 ESCAPE - 5
            buttons = plate        | {left}{right}{up}{down}{select}    | LEFT RIGHT UP DOWN SELECT
            knob = 0,1,2           | {turn 2}{turn -1}{push}            | CLOCKWISE CLOCKWISE ANTICLOCKWISE SELECT
            knob = 0,1,2;knob-reverse;knob-transitions = 2              | {turn 1}{turn -1}   | CLOCKWISE ANTICLOCKWISE
            knob = 0,1,2;rows = 5 6 13 19;columns = 12 16 20            | 4{turn 1}5          | 4 CLOCKWISE 5
            """)
    void itIsWiredAsTheFileSays(String lines, String script, String keys) {
        try (TestPanel test = TestPanel.open(Wiring.parse(lines.replace(';', '\n')))) {
            test.panel().lcd().show("Hello");
            test.play(script);

            assertThat(test.rows().get(0)).startsWith("Hello ");
            assertThat(Stream.generate(test.panel().keypad()::poll)
                            .takeWhile(Optional::isPresent)
                            .map(Optional::get)
                            .filter(event -> event.type() == KeyEvent.Type.PRESSED)
                            .map(event -> event.key().toString()))
                    .containsExactly(keys.split(" "));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            size = 16x2  | 1x             | character 2, 'x': no such key; the keypad has 123456789*0#
            size = 16x2  | 1{turn 1}      | no such step; this panel has {down KEY}, {up KEY}
            size = 16x2  | {down 7        | this brace has no partner
            knob = 0,1,2 | {push}1        | this panel has no matrix, but {down KEY}, {up KEY}, {turn N}, {push}
            knob = 0,1,2 | {turn}         | give up to 10000 detents
            knob = 0,1,2 | {turn -10001}  | give up to 10000 detents
            knob = 0,1,2 | {down push}{push} | push is still down
            """)
    void aWrongScriptIsRefusedAndMovesNothing(String line, String script, String problem) {
        try (TestPanel test = TestPanel.open(Wiring.parse(line))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> test.type(script))
                    .withMessageContaining(problem);

            test.play(",");
            assertThat(test.panel().keypad().poll()).isEmpty();
        }
    }

    @Test
    void aKeyStaysDownFromOneScriptToTheNext() {
        try (TestPanel test = open("")) {
            test.play("{down 7},");
            assertThat(test.panel().keypad().down()).containsExactly('7');

            test.play("{up 7}");
            assertThat(test.panel().keypad().down()).isEmpty();
        }
    }

    @Test
    void aHugeScriptIsRefused() {
        try (TestPanel test = open("")) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> test.type("1".repeat(5_000_000)))
                    .withMessage("The key script has 5000000 characters, but the most is 200000");
        }
    }

    @ParameterizedTest
    @CsvSource({"input-device", "input-keys", "keypad-optional", "remote", "remote-keys"})
    void aProgramsOwnPinMayHaveANameThatThePanelTookLater(String name) throws InterruptedException {
        try (TestPanel own = TestPanel.open(Wiring.parse(name + " = 40", Extra.button(name)))) {
            own.type("7");

            assertThat(own.panel().keypad().takeKey()).isEqualTo('7');
            assertThat(own.panel().pinNumbers(name)).containsExactly(40);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            layout = pmod
            buttons = up=1,down=4,select=7,left=8
            buttons = plate
            knob = 1,4,7
            input-device = Pad
            """)
    void theKeysOfferedToRemoteClientsAreThoseOfTheWiredInput(String line) {
        Wiring wiring = Wiring.parse(line);
        Hookup hookup = Hookup.simulated(wiring.toMap(), new Needs(true, true, List.of()));

        try (TestPanel own = TestPanel.open(wiring)) {
            assertThat(hookup.keys()).isEqualTo(own.panel().keypad().keys());
        }
    }
}
