package io.github.charpanel.board.simulator;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.SpiDevice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BackpackTest {
    private final SimulatedBoard board = SimulatedBoard.create();

    @AfterEach
    void failOnFaults() {
        board.close();
    }

    /** Returns the port states that write one character: for each half, E low, high and low. */
    private static int[] states(char letter, int steady, int enable, int... dataBits) {
        return IntStream.of(letter >> 4, letter & 0x0F)
                .map(nibble -> IntStream.range(0, 4)
                        .map(bit -> (nibble >> bit & 1) << dataBits[bit])
                        .sum())
                .flatMap(data -> IntStream.of(steady | data, steady | data | enable, steady | data))
                .toArray();
    }

    private static void write(I2cDevice device, int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        device.write(bytes, bytes.length);
    }

    private static void writeAfter(I2cDevice device, int first, int... values) {
        write(
                device,
                IntStream.concat(IntStream.of(first), IntStream.of(values)).toArray());
    }

    private static List<Integer> read(I2cDevice device, int length) {
        byte[] bytes = new byte[length];
        device.read(bytes, length);
        return IntStream.range(0, length).mapToObj(i -> bytes[i] & 0xFF).toList();
    }

    private List<Fault.Kind> takeFaults() {
        List<Fault.Kind> kinds = board.faults().stream().map(Fault::kind).toList();
        board.clearFaults();
        return kinds;
    }

    @Test
    void aPcf8574LeavesItsPowerOnStateByLoweringEAlone() {
        SimulatedLcd panel = board.lcd(8, 1).onPcf8574();
        I2cDevice port = board.i2c("LCD", 1, 0x27);
        assertThat(read(port, 1)).containsExactly(0xFF);

        write(port, 0xFB, 0x00);

        assertThat(takeFaults()).isEmpty();
        assertThat(panel.isBacklightOn()).isFalse();
        panel.powerCycle();
        assertThat(panel.isBacklightOn()).isTrue();
        write(port, 0x00);
        assertThat(takeFaults()).containsExactly(Fault.Kind.HOLD_TIME);
    }

    @Test
    void pinsThatChangeWithEBreakSetUpAndHold() {
        board.lcd(8, 1).startIn4BitMode().onPcf8574();
        I2cDevice port = board.i2c("LCD", 1, 0x27);

        write(port, 0xFB, 0x00, 0x45, 0x11);

        assertThat(takeFaults()).containsExactly(Fault.Kind.SETUP_TIME, Fault.Kind.HOLD_TIME);
    }

    @ParameterizedTest
    @CsvSource({"100000, 'AB      ', 0", "400000, 'A       ', 1"})
    void fourBytesACharacterAreEnoughOnlyOnASlowBus(int hertz, String shown, int faults) {
        SimulatedBoard own = SimulatedBoard.builder().i2cClock(hertz).open();
        SimulatedLcd panel = own.lcd(8, 1).startIn4BitMode().onPcf8574();

        write(own.i2c("LCD", 1, 0x27), 0xFB, 0x01, 0x45, 0x41, 0x15, 0x11, 0x45, 0x41, 0x25, 0x21);

        assertThat(panel.rows()).containsExactly(shown);
        assertThat(own.faults()).hasSize(faults);
    }

    @Test
    void theStatusCanBeReadThroughAPcf8574WhoseDataBitsAreHigh() {
        board.lcd(8, 1).startIn4BitMode().onPcf8574();
        I2cDevice port = board.i2c("LCD", 1, 0x27);
        writeAfter(port, 0xFB, states('A', 0x01, 0x04, 4, 5, 6, 7));

        write(port, 0xF2, 0xF6);
        assertThat(read(port, 1)).containsExactly(0x06);
        write(port, 0xF2, 0xF6);
        assertThat(read(port, 1)).containsExactly(0x16);
        write(port, 0x06);
        assertThat(takeFaults()).containsExactly(Fault.Kind.CONTENTION);
    }

    @Test
    void anyPinMapWorks() {
        SimulatedLcd panel = board.lcd(4, 1)
                .startIn4BitMode()
                .data(0, 1, 2, 3)
                .enable(4)
                .readWrite(5)
                .rs(6)
                .backlight(7)
                .backlightActiveLow()
                .onPcf8574(1, 0x20);
        assertThat(panel.isBacklightOn()).isFalse();

        writeAfter(board.i2c("LCD", 1, 0x20), 0xEF, states('H', 0x40, 0x10, 0, 1, 2, 3));

        assertThat(panel.rows()).containsExactly("H   ");
        assertThat(panel.backlightColor()).isEqualTo(0xFFFFFF);
    }

    @Test
    void anMcp23008DrivesNothingUntilItsPinsAreOutputs() {
        SimulatedLcd panel = board.lcd(4, 1).startIn4BitMode().onMcp23008(1, 0x20);
        I2cDevice chip = board.i2c("LCD", 1, 0x20);
        write(chip, 0x05, 0x20);

        writeAfter(chip, 0x09, states('X', 0x82, 0x04, 3, 4, 5, 6));
        assertThat(panel.isBacklightOn()).isFalse();
        write(chip, 0x00, 0x00);
        writeAfter(chip, 0x09, states('M', 0x82, 0x04, 3, 4, 5, 6));

        assertThat(panel.rows()).containsExactly("M   ");
        assertThat(panel.isBacklightOn()).isTrue();
    }

    @Test
    void withoutSeqopALongWriteRunsIntoTheDirectionRegister() {
        board.lcd(4, 1).onMcp23008(1, 0x20);
        I2cDevice chip = board.i2c("LCD", 1, 0x20);

        write(chip, 0x09, 0x01, 0x80, 0x7F);

        write(chip, 0x0A);
        assertThat(read(chip, 2)).containsExactly(0x80, 0x7F);
    }

    @Test
    void anMcp23017AlternatesItsPortsUntilBankIsSet() {
        SimulatedLcd panel = board.lcd(4, 1).startIn4BitMode().onMcp23017(1, 0x20);
        I2cDevice chip = board.i2c("LCD", 1, 0x20);
        assertThat(panel.backlightColor()).isZero();
        write(chip, 0x00, 0x3F, 0x00);
        write(chip, 0x0A, 0x20);

        write(chip, 0x12, 0xC0, 0x00, 0x80, 0x01);
        assertThat(panel.backlightColor()).isEqualTo(0xFF0000);
        write(chip, 0x0A, 0xA0);
        write(chip, 0x09, 0x40);
        writeAfter(chip, 0x19, states('P', 0x80, 0x20, 4, 3, 2, 1));

        assertThat(panel.backlightColor()).isEqualTo(0x00FFFF);
        assertThat(panel.rows()).containsExactly("P   ");
        write(chip, 0x05, 0x00);
        write(chip, 0x00);
        assertThat(read(chip, 2)).as("IODIRA and IODIRB, paired again").containsExactly(0x3F, 0x00);
    }

    @Test
    void aShiftRegisterShowsOnlyTheLastByteOfATransfer() {
        SimulatedLcd panel = board.lcd(4, 1).startIn4BitMode().onShiftRegister(0, 1);
        SpiDevice spi = board.spi("LCD", 0, 1, 1_000_000);

        for (int state : states('S', 0x82, 0x04, 6, 5, 4, 3)) {
            spi.write(new byte[] {0x04, (byte) state}, 2);
        }

        assertThat(panel.rows()).containsExactly("S   ");
        assertThat(board.traffic().spiTransfers()).isEqualTo(6);
        assertThat(board.clock().now()).isEqualTo(6 * 16_000);
    }

    @Test
    void controlBytesAnnounceOneByteOrAllTheRest() {
        SimulatedLcd panel = board.lcd(4, 2).chip(SimulatedChip.AIP31068).onNativeI2c(1, 0x3E);
        I2cDevice chip = board.i2c("LCD", 1, 0x3E);
        board.advance(ofMillis(15));

        write(chip, 0x00, 0x38, 0x0C);
        write(chip, 0xC0, 'A', 0x80, 0xC0, 0x40, 'B', 0x80, 'C');

        assertThat(panel.rows()).containsExactly("A   ", "B C ");
        assertThat(panel.registers().contrast()).isEmpty();
        assertThatThrownBy(() -> read(chip, 1)).isInstanceOf(DeviceException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"AIP31068", "ST7032"})
    void aByteAt400KilohertzIsShorterThanAWrite(SimulatedChip chip) {
        SimulatedBoard fast = SimulatedBoard.builder().i2cClock(1, 400_000).open();
        fast.lcd(4, 1).chip(chip).startIn8BitMode().onNativeI2c(1, 0x3E);

        write(fast.i2c("LCD", 1, 0x3E), 0x40, 'A', 'B');

        assertThat(fast.faults()).map(Fault::kind).containsExactly(Fault.Kind.BUSY);
    }

    @Test
    void anSt7032NeedsItsFollowerAndTakesContrastFromItsSecondTable() {
        SimulatedLcd panel = board.lcd(4, 1).chip(SimulatedChip.ST7032).onNativeI2c(1, 0x3E);
        I2cDevice chip = board.i2c("LCD", 1, 0x3E);
        board.advance(ofMillis(40));
        write(chip, 0x80, 0x38, 0x80, 0x0C, 0x40, 'A');
        assertThat(panel.rows()).containsExactly("    ");

        write(chip, 0x00, 0x39, 0x14, 0x74, 0x56, 0x6C);
        assertThat(panel.registers().isExtendedTable()).isTrue();
        write(chip, 0x00, 0x38, 0x78);

        LcdRegisters registers = panel.registers();
        assertThat(panel.rows()).containsExactly("A   ");
        assertThat(registers.contrast()).hasValue(36);
        assertThat(registers.oscillator()).isEqualTo(4);
        assertThat(List.of(registers.isBoosterOn(), registers.isFollowerOn(), registers.isInCgram()))
                .containsOnly(true);
    }

    @Test
    void aKeypadCanBeScannedThroughAPcf8574AndChangeWithinARead() {
        SimulatedKeypad pad = board.keypad("12", "45").rows(0, 1).columns(4, 5).onPcf8574(1, 0x20);
        I2cDevice port = board.i2c("keypad", 1, 0x20);
        pad.press('4');
        write(port, 0xFD);

        board.after(ofNanos(150_000), () -> pad.press('5'));

        assertThat(read(port, 2)).containsExactly(0xED, 0xCD);
    }

    @Test
    void aCablePulledWithinATransactionLeavesHalfAByte() {
        SimulatedLcd panel = board.lcd(4, 1).startIn4BitMode().onPcf8574();
        I2cDevice port = board.i2c("LCD", 1, 0x27);
        int[] states = states('A', 0x01, 0x04, 4, 5, 6, 7);
        board.afterBusBytes(4, () -> board.unplug(1, 0x27));

        assertThatThrownBy(() -> writeAfter(port, 0xFB, states))
                .isInstanceOf(DeviceException.class)
                .hasMessage("LCD, i2c-1 address 0x27: the device stopped answering after 4 of 7 bytes");
        assertThat(panel.registers().isMidByte()).isTrue();

        board.plug(1, 0x27);
        write(port, Arrays.copyOfRange(states, 3, 6));
        assertThat(panel.rows()).containsExactly("A   ");
    }

    @Test
    void transactionsSpendWireTimeAndCanBeWatched() {
        board.lcd(4, 1).onPcf8574();
        I2cDevice port = board.i2c("LCD", 1, 0x27);
        List<BusTransfer> seen = new ArrayList<>();
        board.onTransfer(seen::add);

        write(port, 0xFB, 0xF8, 0xF0);
        read(port, 1);

        assertThat(seen)
                .hasToString("[i2c-1 address 0x27 write [0xFB, 0xF8, 0xF0], i2c-1 address 0x27 read [0xF0]]")
                .map(BusTransfer::time)
                .containsExactly(0L, 380_000L);
        assertThat(board.clock().now()).isEqualTo(580_000);
        assertThat(board.traffic())
                .extracting(Traffic::i2cTransactions, Traffic::i2cBytes, Traffic::i2cReads, Traffic::wireTime)
                .containsExactly(2L, 4L, 1L, ofNanos(580_000));
    }

    @Test
    void aTransactionWaitsForTheOneOnTheBus() {
        board.lcd(4, 1).onPcf8574();
        board.keypad().rows(0).columns(1).onPcf8574(1, 0x20);
        I2cDevice keypad = board.i2c("keypad", 1, 0x20);
        board.clock().startUrgent("scan", now -> {
            read(keypad, 1);
            return Clock.NEVER;
        });

        write(board.i2c("LCD", 1, 0x27), 0xFB);

        assertThat(board.clock().now()).isEqualTo(400_000);
    }
}
