package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.keypad.KeypadClosedException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(30)
class ClosingTest {
    private static final Entry<String> DIGITS = Entry.digits("Code");

    private final Bench bench = new Bench();

    @AfterEach
    void noFaults() {
        bench.close();
    }

    @Test
    void closingTheKeypadReleasesABlockedCall() {
        bench.board.manualClock().schedule(bench.queue("12"), bench.keypad::close);

        assertThatThrownBy(() -> DIGITS.read(bench.lcd, bench.keypad)).isInstanceOf(KeypadClosedException.class);

        assertThat(bench.panel.rows()).containsExactly("Code            ", "12              ");
        assertThat(bench.cursor()).isEqualTo("none");
    }

    @Test
    void closingTheBoardDuringAScanReleasesABlockedCall() {
        bench.pad.press('1');
        bench.board
                .manualClock()
                .schedule(Duration.ofMillis(100), () -> bench.board.afterPinReads(2, bench.board::close));

        assertThatThrownBy(() -> DIGITS.read(bench.lcd, bench.keypad))
                .isInstanceOf(KeypadClosedException.class)
                .hasNoSuppressedExceptions();

        assertThat(bench.board.manualClock().workers()).doesNotContain("charpanel-keypad-scan");
    }

    @Test
    void aKeyThatActsAsTheBoardClosesDoesNotTurnTheEndIntoAFault() {
        // 4 has a long meaning, so it types when the closing keypad releases it.
        bench.pad.press('4');
        bench.board.manualClock().schedule(Duration.ofMillis(200), bench.board::close);

        assertThatThrownBy(() -> Entry.text("Name").read(bench.lcd, bench.keypad))
                .isInstanceOf(KeypadClosedException.class);
    }

    @Test
    void keysTypedBeforeTheBoardClosedStillCount() throws InterruptedException {
        bench.board.advance(bench.queue("12#"));
        bench.board.close();
        bench.board.advance(Duration.ofMillis(20));

        assertThat(DIGITS.read(bench.lcd, bench.keypad)).contains("12");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCallThatIsBlockedOnAnotherThreadIsReleased(boolean byTheBoard) throws InterruptedException {
        CountDownLatch reading = new CountDownLatch(1);
        FutureTask<Optional<String>> call =
                new FutureTask<>(() -> DIGITS.onAccepted(reading::countDown).read(bench.lcd, bench.keypad));
        bench.pad.type("1");
        Thread reader = new Thread(call);
        reader.start();
        reading.await();
        while (reader.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }

        if (byTheBoard) {
            bench.board.close();
        } else {
            bench.keypad.close();
        }

        assertThatThrownBy(call::get).hasCauseInstanceOf(KeypadClosedException.class);
    }

    @Test
    void keysTypedBeforeTheKeypadClosedStillCount() throws InterruptedException {
        bench.board.advance(bench.queue("12#"));
        bench.keypad.close();

        assertThat(DIGITS.read(bench.lcd, bench.keypad)).contains("12");
    }

    @Test
    void anInterruptReleasesABlockedCall() {
        bench.board.manualClock().schedule(bench.queue("12"), Thread.currentThread()::interrupt);

        assertThatThrownBy(() -> DIGITS.read(bench.lcd, bench.keypad)).isInstanceOf(InterruptedException.class);

        assertThat(bench.cursor()).isEqualTo("none");
    }

    @Test
    void anLcdFaultLosesNeitherInputNorOutcome() throws InterruptedException {
        Field<String> field = bench.open(DIGITS);
        bench.type(field, "12");
        bench.board.unplug(1, 0x27);
        bench.queue("#");
        assertThatThrownBy(field::await).isInstanceOf(DeviceException.class);

        bench.board.plug(1, 0x27);

        assertThat(field.await().value()).contains("12");
        assertThat(bench.panel.rows()).containsExactly("Code            ", "12              ");
    }

    @Test
    void aPassiveKeypadIsScannedByTheBlockingCall() throws InterruptedException {
        try (Bench passive = new Bench(16, 2, KeyMap.PHONE, KeypadBuilder::passive)) {
            assertThat(passive.read(DIGITS, "123#")).isEqualTo("123");
        }
    }

    @Test
    void aFieldClosesQuietlyAfterItsLcdAndRefusesFurtherUse() {
        Field<String> field = bench.open(DIGITS);
        bench.lcd.close();

        field.close();
        field.close();

        assertThatIllegalStateException().isThrownBy(field::poll).withMessage("The field is closed");
    }
}
