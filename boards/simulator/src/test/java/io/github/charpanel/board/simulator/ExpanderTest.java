package io.github.charpanel.board.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The expanders as inputs. The MCP23017's registers are those of BANK = 0. */
class ExpanderTest {
    private static final int INT = 17;

    private final SimulatedBoard board = SimulatedBoard.create();
    private final I2cDevice chip = board.i2c("expander", 1, 0x20);
    private final Pin interrupt = board.input("INT", INT, Pull.UP);

    @AfterEach
    void noFaultIsLeft() {
        board.close();
    }

    @Test
    void aPcf8575TakesAndGivesPairsOfBytes() {
        board.keypad("12", "34")
                .rows(0, 1)
                .columns(14, 15)
                .on(board.pcf8575(1, 0x20))
                .press('4');

        write(0xFD, 0xFF);

        assertThat(read(4)).containsExactly(0xFD, 0x7F, 0xFD, 0x7F);
    }

    @Test
    void halfAPairIsAFault() {
        board.pcf8575(1, 0x20);

        write(0x00);

        assertThat(read(2)).containsExactly(0xFF, 0xFF);
        expectUndefined("half a pair");
    }

    @Test
    void aPcfsInterruptEndsByAReadAWriteOrTheWayBack() {
        SimulatedButton button = board.pcf8574(1, 0x20).interrupt(INT).button(3);

        assertInterruptEnds(button::press, button::release);
        assertInterruptEnds(button::press, () -> read(1));
        assertInterruptEnds(button::release, () -> write(0xFF));
    }

    @Test
    void aPcfMissesAChangeDuringTheAcknowledge() {
        SimulatedButton button = board.pcf8574(1, 0x20).interrupt(INT).button(0);
        board.after(Duration.ofNanos(185_000), button::press);

        assertThat(read(1)).containsExactly(0xFF);
        assertThat(button.isClosed()).isTrue();
        assertThat(interrupt.read()).isTrue();
    }

    @Test
    void anMcpsInterruptHoldsWhatItCapturedUntilThatIsRead() {
        SimulatedExpander mcp = board.mcp23008(1, 0x20).interrupt(INT);
        SimulatedButton first = mcp.button(0);
        write(0x06, 0x03);
        write(0x02, 0x03);
        assertThat(interrupt.read()).isTrue();

        first.press();
        first.release();
        mcp.button(1).press();
        write(0x09, 0x00);

        assertThat(register(0x07)).isEqualTo(0x01);
        assertThat(interrupt.read()).isFalse();
        assertThat(register(0x08)).isEqualTo(0x02);
        assertThat(interrupt.read()).isTrue();
    }

    @Test
    void comparedWithDefvalItHoldsAsLongAsTheKey() {
        SimulatedButton button = board.mcp23008(1, 0x20).interrupt(INT).button(0);
        write(0x06, 0x01);
        write(0x02, 0x01, 0x01, 0x01);

        button.press();
        register(0x09);
        assertInterruptEnds(button::release, () -> register(0x09));
    }

    @Test
    void portBReachesIntaOnlyWhenMirrored() {
        SimulatedButton button =
                board.mcp23017(1, 0x20).interrupt(INT).interruptB(18).button(8);
        Pin b = board.input("INTB", 18, Pull.NONE);
        write(0x0D, 0x01);
        write(0x05, 0x01);

        button.press();
        assertThat(List.of(interrupt.read(), b.read())).containsExactly(true, false);
        write(0x0A, 0x40);
        assertThat(List.of(interrupt.read(), b.read())).containsExactly(false, false);
        write(0x0A, 0x42);
        assertThat(List.of(interrupt.read(), b.read())).containsExactly(true, true);
        write(0x0A, 0x46);
        assertThat(List.of(interrupt.read(), b.read())).containsExactly(false, false);
    }

    @Test
    void twoOfAnMcpsOutputsMeetThroughPressedKeys() {
        SimulatedKeypad pad = board.keypad("1", "2").rows(0, 8).columns(1).on(board.mcp23017(1, 0x20));
        write(0x14, 0x01);
        write(0x00, 0xFE, 0xFE);

        pad.press('1');
        pad.press('2');

        assertThat(board.faults()).extracting(Fault::kind).containsExactly(Fault.Kind.CONTENTION);
        board.clearFaults();
    }

    @Test
    void bitSevenMayChangeOnlyBetweenReads() {
        SimulatedButton button = board.mcp23008(1, 0x20).strict().button(7);
        write(0x06, 0x80);
        register(0x09);
        button.press();
        assertThat(board.faults()).isEmpty();

        board.after(Duration.ofNanos(150_000), button::release);
        read(1);

        expectUndefined("MCP23008 bit 7 is meant as an output");
    }

    @Test
    void thePlatesButtonsShareTheLcdsChipAndItsPower() {
        SimulatedLcd lcd = board.lcd(16, 2).onMcp23017(1, 0x20);
        SimulatedExpander plate = board.expander(1, 0x20);
        plate.button(3).press();
        plate.button(0);
        write(0x0C, 0x1F);
        write(0x00, 0xBF);
        assertThat(register(0x12)).isEqualTo(0x17);
        assertThat(lcd.backlightColor()).isEqualTo(0xFF0000);

        plate.powerCycle();

        assertThat(register(0x12)).isZero();
        assertThat(lcd.backlightColor()).isZero();
        assertThatIllegalArgumentException().isThrownBy(() -> plate.button(6)).withMessageContaining("wired twice");
    }

    @Test
    void aTransactionThatBeginsDuringAnotherComesWhollyAfterIt() {
        board.mcp23008(1, 0x20);
        int[] seen = new int[1];
        board.clock().startUrgent("scan", now -> {
            if (now < 250_000) {
                return 250_000;
            }
            seen[0] = register(0x03);
            return Clock.NEVER;
        });

        write(0x01, 0x11, 0x00, 0x33, 0x44);

        assertThat(seen).containsExactly(0x33);
        assertThat(register(0x04)).isEqualTo(0x44);
    }

    private void assertInterruptEnds(Runnable cause, Runnable cure) {
        cause.run();
        assertThat(interrupt.read()).isFalse();
        cure.run();
        assertThat(interrupt.read()).isTrue();
    }

    private void expectUndefined(String words) {
        assertThat(board.faults())
                .singleElement()
                .asString()
                .startsWith("UNDEFINED")
                .contains(words);
        board.clearFaults();
    }

    private void write(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        chip.write(bytes, bytes.length);
    }

    private int[] read(int length) {
        byte[] bytes = new byte[length];
        chip.read(bytes, length);
        return IntStream.range(0, length).map(i -> bytes[i] & 0xFF).toArray();
    }

    private int register(int address) {
        write(address);
        return read(1)[0];
    }
}
