package io.github.charpanel.board.contract;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.diozero.DiozeroBoard;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.board.simulator.SimulatedPin.State;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadClosedException;
import io.github.charpanel.keypad.Scan;
import io.github.charpanel.lcd.Lcd;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The board goes away under a waiting program. In real time, because the threads are the point. */
class BoardLostTest {
    private final SimulatedBoard wires = SimulatedBoard.create(Clock.system());

    @ParameterizedTest(name = "key held: {0}")
    @ValueSource(booleans = {true, false})
    void diozerosFactoryCloses(boolean keyHeld) throws InterruptedException {
        DiozeroStandIn factory = DiozeroStandIn.over(wires);

        endsQuietly(DiozeroBoard.open(factory), factory::close, keyHeld);
    }

    @ParameterizedTest(name = "{0}, key held: {1}")
    @CsvSource({"JDK_DIO, true", "JDK_DIO, false", "LINUX, true", "LINUX, false"})
    void theBoardCloses(Platform platform, boolean keyHeld) throws InterruptedException {
        Board board = platform.open(wires);

        endsQuietly(board, board::close, keyHeld);
    }

    private void endsQuietly(Board board, Runnable loseBoard, boolean keyHeld) throws InterruptedException {
        SimulatedKeypad pad = Parts.attachKeypad(wires);
        wires.lcd(16, 2).onPcf8574(1, 0x27);
        List<DeviceException> faults = new CopyOnWriteArrayList<>();
        Set<Thread> earlierThreads = Thread.getAllStackTraces().keySet();
        Lcd lcd = Parts.lcdOnI2c(board);
        Keypad<Character> keypad =
                Parts.keypad(board).scan(Scan.REVERSAL).onFault(faults::add).open();
        CountDownLatch waiting = new CountDownLatch(1);
        FutureTask<Optional<String>> entry = new FutureTask<>(() ->
                Entry.digits("Please Enter:").onAccepted(waiting::countDown).read(lcd, keypad));
        new Thread(entry).start();
        pad.press('5');
        assertThat(waiting.await(30, SECONDS)).isTrue();
        List<Thread> threads = Thread.getAllStackTraces().keySet().stream()
                .filter(thread ->
                        !earlierThreads.contains(thread) && thread.getName().startsWith("charpanel"))
                .toList();
        if (!keyHeld) {
            pad.release('5');
            awaitIdle();
        }

        loseBoard.run();

        assertThatThrownBy(() -> entry.get(30, SECONDS)).hasCauseInstanceOf(KeypadClosedException.class);
        assertThat(threads).isNotEmpty().allSatisfy(thread -> {
            thread.join(30_000);
            assertThat(thread.isAlive()).as(thread.getName()).isFalse();
        });
        keypad.close();
        lcd.close();
        assertThat(faults).isEmpty();
        assertThat(Parts.keypadLines(wires)).containsOnly(State.INPUT);
        assertThat(wires.claims()).isEmpty();
        wires.close();
    }

    private void awaitIdle() throws InterruptedException {
        do {
            wires.resetTraffic();
            wires.clock().sleep(Duration.ofMillis(30));
        } while (!wires.traffic().isSilent());
    }
}
