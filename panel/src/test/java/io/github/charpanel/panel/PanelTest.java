package io.github.charpanel.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.BoardProvider;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedKnob;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.simulator.SimulatedPin;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.KeypadHookup;
import io.github.charpanel.panel.hookup.Needs;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulator stands in for a real board here: it is wired by hand, and knows nothing of the file. */
class PanelTest implements BoardProvider {
    private static final String MATRIX = "rows = 5,6,13,19\ncolumns = GPIO12 16 20\n";

    private final SimulatedBoard board = SimulatedBoard.create();
    private final SimulatedLcd glass = board.lcd(16, 2).onPcf8574(1, 0x27);
    private final SimulatedKeypad pad = board.keypad("123", "456", "789", "*0#")
            .rows(5, 6, 13, 19)
            .columns(12, 16, 20)
            .onPins();
    private final List<DeviceException> faults = new ArrayList<>();

    @Override
    public String name() {
        return "bench";
    }

    @Override
    public Board open() {
        return board;
    }

    @Test
    void allInputsComeFromOneKeypad() throws InterruptedException {
        SimulatedButton down = board.button(1);
        SimulatedKnob knob = board.knob(7, 8, 2);
        try (Panel panel =
                open(MATRIX + "buttons = select=2,down=1,up=0\nknob = 7,8,9\nknob-transitions = 2\nknob-reverse")) {
            pad.type("7");
            board.after(Duration.ofSeconds(1), down::press);
            board.after(Duration.ofMillis(1100), down::release);
            board.after(Duration.ofSeconds(2), () -> knob.turn(1));

            for (Object key : List.of('7', NavKey.DOWN, NavKey.ANTICLOCKWISE)) {
                assertThat(panel.keypad().takeKey()).isEqualTo(key);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"'', Hello", "heal = 0, ''"})
    void theScreenComesBackAfterAPowerCutUnlessTheFileSaysNot(String line, String shown) {
        try (Panel panel = open(line + "\nsize = 16x2")) {
            panel.lcd().show("Hello");

            glass.powerCycle();
            board.advance(Duration.ofSeconds(2));
            // Writing to a controller that is still powering up is not the driver's fault.
            board.clearFaults();

            assertThat(glass.rows().get(0).replace('█', ' ').strip()).isEqualTo(shown);
        }
    }

    @Test
    void aKnobsSettingGoesToTheKnobBesideAMatrix() throws InterruptedException {
        SimulatedKnob knob = board.knob(7, 8, 4);
        PanelBuilder builder = Panel.builder(Wiring.parse(MATRIX + "knob = 7,8,9"));
        try (Panel panel = builder.keypad(keys -> keys.reversed()).open(this)) {
            board.advance(pad.type("7"));
            knob.turn(1);

            assertThat(panel.keypad().takeKey()).isEqualTo('7');
            assertThat(panel.keypad().takeKey()).isEqualTo(NavKey.ANTICLOCKWISE);
        }
    }

    @Test
    void remoteKeysJoinTheWiredOnesAndTheSocketGoesWithTheBoard(@TempDir Path folder) throws Exception {
        Path socket = folder.resolve("panel.sock");
        Wiring wiring = Wiring.parse(MATRIX + "knob = 7,8,9\nremote-keys").with("remote", socket.toString());
        try (Panel panel = Panel.builder(wiring).keypad(keys -> keys.reversed()).open(this);
                SocketChannel client = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            panel.lcd().show("Hello");
            client.connect(UnixDomainSocketAddress.of(socket));
            client.write(StandardCharsets.UTF_8.encode("tap 7\ntap clockwise\nshow\n"));
            client.shutdownOutput();

            assertThat(Channels.newInputStream(client))
                    .asString(StandardCharsets.UTF_8)
                    .contains("Hello");
            assertThat(panel.keypad().takeKey()).isEqualTo('7');
            assertThat(panel.keypad().takeKey()).isEqualTo(NavKey.CLOCKWISE);

            board.close();
            assertThat(socket).doesNotExist();
        }
    }

    @Test
    void aProgramKeepsANameThatThePanelLearntLater() {
        try (Panel panel =
                open("remote = 26\nremote-keys = ask me", Extra.output("remote"), Extra.text("remote-keys"))) {
            panel.pin("remote").drive(true);

            assertThat(board.pin(26).state()).isEqualTo(SimulatedPin.State.HIGH);
            assertThat(panel.text("remote-keys")).isEqualTo("ask me");
            assertThat(Path.of("26")).doesNotExist();
        }
    }

    @Test
    void anOutputThatIsLeftOnGoesOffAfterItsLongestOnTime() {
        Extra valve = Extra.output("valve", true).onForAtMost(Duration.ofSeconds(10));
        try (Panel panel = open("valve = 26", valve)) {
            panel.pin("valve").drive(false);
            board.advance(Duration.ofSeconds(9));
            assertThat(board.pin(26).state()).isEqualTo(SimulatedPin.State.LOW);

            List<String> warnings = Warnings.during(() -> board.advance(Duration.ofSeconds(2)));

            assertThat(board.pin(26).state()).isEqualTo(SimulatedPin.State.HIGH);
            assertThat(warnings).singleElement().asString().contains("valve");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Extra.button("bell").onForAtMost(Duration.ofSeconds(1)))
                .withMessageContaining("only an output");
    }

    @Test
    void optionalDevicesWaitForTheirBus() throws InterruptedException {
        SimulatedButton up = board.pcf8574(1, 0x20).button(0);
        board.unplugBus(1);
        try (Panel panel = open(
                "lcd-optional\nkeypad-optional\nkeypad-expander = pcf8574@1:0x20\nbuttons = up=0,down=1,select=2")) {
            panel.lcd().show("Late");
            board.advance(Duration.ofSeconds(2));
            assertThat(faults).hasSize(2).allMatch(fault -> fault.toString().contains("i2c-1"));

            board.plugBus(1);
            board.advance(Duration.ofSeconds(3));
            up.press();

            assertThat(panel.keypad().takeKey()).isEqualTo(NavKey.UP);
            assertThat(glass.rows()).startsWith("Late            ");
        }
    }

    @Test
    void anOptionalLcdMayArriveLate() {
        board.unplug(1, 0x27);
        try (Panel panel = open("lcd-optional = yes")) {
            panel.lcd().show("Late");
            board.advance(Duration.ofSeconds(2));
            assertThat(faults).singleElement().asString().contains("0x27");

            board.plug(1, 0x27);
            board.advance(Duration.ofSeconds(2));
            board.clearFaults();

            assertThat(glass.rows()).startsWith("Late            ");
        }
    }

    @Test
    void aProgramGetsItsOwnNamesAsPinsAndText() {
        SimulatedButton door = board.button(4);
        try (Panel panel = open(
                "relay = GPIO26\ndoor = 4\ncode = '04 20'",
                Extra.output("relay", true),
                Extra.toggle("door"),
                Extra.text("code"),
                Extra.output("buzzer").optional(),
                Extra.text("motto").optional())) {
            assertThat(board.pin(26).state()).isEqualTo(SimulatedPin.State.HIGH);
            panel.pin("relay").drive(false);
            panel.pin("buzzer").drive(true);
            door.press();

            assertThat(board.pin(26).state()).isEqualTo(SimulatedPin.State.LOW);
            assertThat(panel.pin("door").read()).isFalse();
            assertThat(panel.text("code")).isEqualTo("04 20");
            assertThat(panel.text("motto")).isEmpty();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> panel.pin("strike"))
                    .withMessageContaining("declared");
            assertThatIllegalStateException().isThrownBy(panel::keypad).withMessageContaining("pins are missing");
        }
        assertThat(board.pin(26).state()).isEqualTo(SimulatedPin.State.HIGH);
    }

    @Test
    void closingMakesOutputsSafeFirstAndLeavesTheLcdToTheProgramsActions() {
        Panel panel = open(MATRIX + "heater = 26", Extra.output("heater"));
        panel.pin("heater").drive(true);
        board.beforeClose(() -> panel.lcd().show("Bye, " + board.pin(26).state()));
        board.beforeClose(() -> {
            throw new AssertionError("A closing action fails");
        });

        assertThat(Warnings.during(panel::close)).singleElement().asString().contains("A closing action fails");
        panel.close();

        assertThat(glass.rows()).startsWith("Bye, LOW        ");
        assertThat(panel.keypad().isOpen()).isFalse();
        assertNothingIsLeft();
    }

    @Test
    void aFailedOpenLeavesNothingRunningAndTheOutputsSafe() {
        board.output("a fan", 9, false);

        assertThatThrownBy(() -> open(MATRIX + "knob = 7,8,9\nheater = 26", Extra.output("heater")))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("GPIO 9");

        assertThat(board.pin(26).state()).isEqualTo(SimulatedPin.State.LOW);
        assertNothingIsLeft();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            knob = 5,7,GPIO5                                       | line 1: GPIO5 is given twice, in knob as 5;
            knob = 1,2,PA12                                        | line 1: knob: Pin PA12
            knob = 1,2                                             | line 1: as A,B,PUSH, knob takes 3 pins, not 2
            knob = 1,2,3 / knob-transitions = 3                    | line 2: knob-transitions is 3
            knob-reverse                                           | line 1: knob is missing
            rows = 1,2,3,4                                         | line 1: the keypad's pins are missing
            buttons = plate / backpack = pcf8574                   | the LCD is wired otherwise
            remote-keys                                            | line 1: remote-keys needs a socket
            keypad-interrupt = 4                                   | add keypad-expander =
            keypad-expander = pcf8574@1:0x27                       | are both at 1:0x27
            keypad-expander = mcp23008@1:0x20 / buttons = up=0,down=1,select=8 | line 2: buttons has 8, but
            keypad-expander = mcp23008@1:0x20 / buttons = up=0,down=1,select=1 | bit 1 of the expander is given again
            spi = 0:0 / i2c = 1:0x27                               | keep one of the two
            spi = 0:0 / backpack = mjkdz                           | is for I2C
            spi = 0:0 / busy-flag                                  | leave it out
            lcd-optional / heal = 0                                | lcd-optional needs healing
            """)
    void valuesThatDoNotFitAreRefusedBeforeAnythingMoves(String lines, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(lines.replace(" / ", "\n")))
                .withMessageContaining(message)
                .withMessageNotContaining("--");

        assertThat(board.traffic().pinWrites()).isZero();
        assertThat(board.manualClock().workers()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mcp23008 | scan = row-drive    | 4,5,6,7 | 0,1,2,3
            mcp23008 | scan = column-drive | 0,1,2,3 | 4,5,6,7
            mcp23017 | scan = column-drive | 0,1,2,3 | 4,5,6,8
            mcp23017 | rows = 0,1,2,3      | 0,1,2,3 | 4,5,6,8
            mcp23008 | rows = 7,0,1,2      | 7,0,1,2 | 3,4,5,6
            """)
    void anExpandersBitSevenIsNotPickedForAnInput(String chip, String line, String rows, String columns) {
        Wiring wiring = Wiring.parse("layout = membrane\nkeypad-expander = " + chip + "@1:0x20\n" + line);

        KeypadHookup picked = Hookup.simulated(wiring.toMap(), new Needs(false, true, List.of()))
                .keypad()
                .orElseThrow();

        assertThat(picked.rows()).hasToString(rows);
        assertThat(picked.columns()).hasToString(columns);
    }

    @Test
    void aSettingThatThrowsAnythingLeavesNothingOpen() {
        PanelBuilder builder =
                Panel.builder(Wiring.parse(MATRIX)).keypad(keys -> sneak(new IOException("by the test")));

        assertThatThrownBy(() -> builder.open(this)).isInstanceOf(IOException.class);

        assertNothingIsLeft();
    }

    /** Throws as Kotlin code may. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void sneak(Throwable thrown) throws T {
        throw (T) thrown;
    }

    @Test
    void aDeclaredNameThatTheFileLacksIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(MATRIX, Extra.output("heater")))
                .withMessageContaining("heater is missing");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(MATRIX, Extra.text("code")))
                .withMessageContaining("code is missing");
    }

    @Test
    void aBoardThatIsNotOnTheClassPathNamesItsArtifactAndThePropertyOverridesTheFile() {
        Wiring wiring = Wiring.parse("board = linux");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Panel.open(wiring))
                .withMessageEndingWith("io.github.charpanel:board-linux");

        System.setProperty("charpanel.board", "Simulator");
        try {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Panel.open(wiring))
                    .withMessageEndingWith(":board-terminal");
        } finally {
            System.clearProperty("charpanel.board");
        }
    }

    @Test
    void anEmptyFileSaysThatItIsEmpty(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("panel.conf"));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Panel.open(file))
                .withMessageStartingWith(file + " is empty");
    }

    private Panel open(String text, Extra... extras) {
        return Panel.builder(Wiring.parse(text, extras)).onFault(faults::add).open(this);
    }

    private void assertNothingIsLeft() {
        assertThat(board.manualClock().workers()).isEmpty();
        assertThat(IntStream.of(5, 6, 13, 19, 12, 16, 20)
                        .mapToObj(gpio -> board.pin(gpio).state()))
                .containsOnly(SimulatedPin.State.INPUT);
        assertThatThrownBy(() -> board.output("anything", 30, false)).hasMessageContaining("closed");
    }
}
