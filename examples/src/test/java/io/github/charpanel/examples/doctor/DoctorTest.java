package io.github.charpanel.examples.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.BusTransfer;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedChip;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.examples.Run;
import io.github.charpanel.panel.hookup.Pins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorTest {
    private final SimulatedBoard board = SimulatedBoard.create();

    @TempDir
    Path folder;

    @Test
    void unaskedItOnlyReadsBackpackAddressesAndNever0x3e() {
        board.lcd(16, 2).onPcf8574(1, 0x3F);
        board.lcd(16, 2).chip(SimulatedChip.AIP31068).onNativeI2c(1, 0x3E);
        board.keypad("1").rows(0).columns(1).onPcf8574(1, 0x50);
        List<BusTransfer> transfers = new ArrayList<>();
        board.onTransfer(transfers::add);

        assertThat(Run.on(board, "doctor").lines())
                .contains("# Board: Simulated board", "# I2C buses: i2c-1", "# i2c-1: found 0x3f")
                .endsWith("board = diozero", "size = 16x2", "i2c = 1:0x3f", "backpack = pcf8574");
        assertThat(transfers)
                .isNotEmpty()
                .allMatch(BusTransfer::isRead)
                .noneMatch(transfer -> transfer.place().matches(".*0x(3e|50)"));
        assertThat(board.traffic().pinWrites()).isZero();
    }

    @Test
    void itListsInputDevicesAndKeepsThoseThatAreGiven() {
        board.inputDevice("Number Pad");

        assertThat(Run.on(board, "doctor --input-device 'Number Pad'").lines())
                .contains("#   /dev/input/event0 [Number Pad]", "input-device = Number Pad")
                .noneMatch(line -> line.contains("resistor"));
    }

    @Test
    void itSaysWhatABoardWithoutPullResistorsNeeds() {
        SimulatedBoard bare = SimulatedBoard.builder().withoutPulls().open();
        bare.keypad("123", "456", "789", "*0#")
                .rows(5, 6, 13, 19)
                .columns(12, 16, 20)
                .onPins();
        // Reading a line that floats is how the keypad finds out.
        bare.beforeClose(bare::clearFaults);

        assertThat(Run.on(bare, "doctor --rows 5,6,13,19 --columns 12,16,20").lines())
                .anyMatch(line -> line.contains("pull resistors"))
                .anyMatch(line -> line.contains("may let an output float"));
    }

    @Test
    void aNamedLcdGetsTheTestPattern() {
        SimulatedLcd panel = board.lcd(20, 4).onPcf8574();

        assertThat(Run.on(board, "doctor --i2c 1:0x27 --size 20x4").lines())
                .anyMatch(line -> line.contains("A row of blocks"));

        assertThat(panel.rows())
                .containsExactly(
                        "₀0₁abcdefghijklmnop₂", "|1₁abcdefghijklmnop|", "|2₁abcdefghijklmnop|", "₃3₁abcdefghijklmnop₄");
        assertThat(panel.isBacklightOn()).isTrue();
    }

    @Test
    void aMissingBusIsReportedAndFindingNothingFails() {
        Run run = Run.on(SimulatedBoard.builder().i2cBuses().open(), "doctor");

        assertThat(run.out()).contains("# I2C buses: none", "# i2c-1: no such bus; the board has none");
        assertThat(run.error()).startsWith("neither an LCD nor a keypad was found");
    }

    @Test
    void itOffersOtherPinMapsUntilThePatternIsRight() {
        SimulatedLcd panel = board.lcd(8, 2)
                .rs(6)
                .readWrite(5)
                .enable(4)
                .data(0, 1, 2, 3)
                .backlight(7)
                .backlightActiveLow()
                .onPcf8574(1, 0x20);

        List<String> out = new Run.Setting()
                .board(board)
                .answers("", "8 by 2", "8x2", "n", "y", "no", "y", "y", "", "")
                .run("doctor")
                .lines();

        assertThat(out)
                .containsSubsequence(
                        "Try the pin map of the lcm1602 backpack? [Y/n]",
                        "Try the pin map of the mjkdz backpack? [Y/n]",
                        "size = 8x2",
                        "i2c = 1:0x20",
                        "backpack = mjkdz");
        assertThat(panel.rows()).containsExactly("₀0₁abcd₂", "₃1₁abcd₄");
    }

    @Test
    void itAsksForTheKeypadsPinsAndSortsThemOut() {
        SimulatedKeypad pad = board.keypad("123A", "456B", "789C", "*0#D")
                .rows(20, 5, 16, 13)
                .columns(6, 21, 12, 19)
                .onPins();
        board.after(Duration.ofSeconds(1), () -> pad.type("123A47*"));

        List<String> out = new Run.Setting()
                .board(board)
                .answers("5 6 12", "5 6 12 13 16 19 20 21", "")
                .run("doctor")
                .lines();

        assertThat(out)
                .anyMatch(line -> line.contains("has 7 pins, not 3"))
                .contains("rows = 20,5,16,13", "columns = 6,21,12,19", "layout = membrane");
    }

    @Test
    void aKeypadPinThatBelongsToTheLcdIsRefused() {
        assertThat(Run.on(board, "doctor --rs 5 --e 24 --data 1,2,3,4 --keypad-pins 5,6,12,13,16,19,20")
                        .error())
                .startsWith("GPIO 5 is given twice, in --rs and in --keypad-pins");
    }

    @Test
    void aKeypadThatStaysSilentIsLeftOutOfTheFile() {
        assertThat(Run.of("doctor --keys 12").lines())
                .anyMatch(line -> line.contains("No key came"))
                .noneMatch(line -> line.startsWith("rows"));
    }

    @Property(seed = "1602", tries = 12)
    void whatItPrintsForAnyShuffleRunsPleaseEnterOnThatKeypad(@ForAll("shuffles") List<Integer> pins)
            throws IOException {
        Pins rows = Pins.of(pins.subList(0, 4).stream().mapToInt(pin -> pin).toArray());
        Pins columns = Pins.of(
                pins.subList(4, pins.size()).stream().mapToInt(pin -> pin).toArray());
        String keys = columns.count() == 3 ? "12347*" : "123A47*";
        Path file = Files.createTempFile("panel", ".conf");
        try {
            Files.write(
                    file,
                    Run.of("doctor --rows " + rows + " --columns " + columns + " --keys " + keys)
                            .lines());
            SimulatedBoard board = SimulatedBoard.create();
            SimulatedLcd panel = board.lcd(16, 2).onPcf8574();
            SimulatedKeypad pad = board.keypad()
                    .rows(rows.toArray())
                    .columns(columns.toArray())
                    .onPins();
            board.after(Duration.ofMillis(300), () -> IntStream.range(0, 12).forEach(key -> pad.tap(key / 3, key % 3)));

            assertThat(Files.readAllLines(file))
                    .contains("# The rows are on " + rows + " and the columns on " + columns + ".");
            assertThat(Run.on(board, "please-enter --seconds 2 --wiring '" + file + "'")
                            .lines())
                    .containsExactly("entered: 0");
            assertThat(panel.rows()).startsWith("Please Enter:   ");
        } finally {
            Files.delete(file);
        }
    }

    @Provide
    Arbitrary<List<Integer>> shuffles() {
        return Arbitraries.oneOf(
                Arbitraries.shuffle(5, 6, 12, 13, 16, 19, 20), Arbitraries.shuffle(5, 6, 12, 13, 16, 19, 20, 21));
    }

    @Test
    void itSavesOnRequestAndReplacesAFileOnlyIfTheUserAgrees() throws IOException {
        Path file = folder.resolve("panel.conf");
        String save = "doctor --rs 1 --e 2 --data 3,4,7,8 --size 16x1-linear --save '" + file + "'";
        Run.of(save).lines();
        assertThat(Files.readAllLines(file)).contains("size = 16x1-linear", "data = 3,4,7,8", "rows = 5,6,13,19");

        Files.writeString(file, "mine\n".repeat(100));
        assertThat(Run.of(save).error()).contains("it exists, and is left as it is");
        new Run.Setting().answers("y", "y", "n", "", "").run(save).lines();
        assertThat(Files.readAllLines(file)).containsOnly("mine");

        new Run.Setting().answers("y", "y", "n", "y").run(save).lines();
        assertThat(Files.readAllLines(file)).contains("rs = 1").doesNotContain("mine");
    }
}
