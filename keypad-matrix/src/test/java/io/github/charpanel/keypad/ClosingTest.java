package io.github.charpanel.keypad;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedPin;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosingTest extends OnBench {
    @Test
    void closingTwiceReleasesOnlyTheKeypadsOwnAndItCanBeOpenedAgain() {
        Pin neighbour = board.output("LCD enable", 24, false);
        Keypad<Character> keypad = bench.keypad().open();
        keypad.addListener(event -> {});
        bench.type("1");

        keypad.close();
        keypad.close();
        neighbour.drive(true);

        assertThat(board.claims()).containsExactly("LCD enable, GPIO 24");
        assertThat(board.pin(24).state()).isEqualTo(SimulatedPin.State.HIGH);
        assertThat(IntStream.of(Bench.ROWS)).allMatch(gpio -> board.pin(gpio).state() == SimulatedPin.State.INPUT);
        assertThat(board.manualClock().workers()).isEmpty();
        Keypad<Character> again = bench.keypad().open();
        bench.type("2");
        assertThat(Bench.typed(again)).isEqualTo("2");
    }

    @Test
    void aSecondCloseDoesNotReturnBeforeThePinsAreBack() throws InterruptedException {
        Keypad<Character> keypad = bench.keypad().open();
        CountDownLatch halfClosed = new CountDownLatch(1);
        Semaphore carryOn = new Semaphore(0);
        Thread first = new Thread(keypad::close);
        board.pin(Bench.ROWS[0]).onChange(state -> {
            if (Thread.currentThread().equals(first)) {
                halfClosed.countDown();
                carryOn.acquireUninterruptibly();
            }
        });
        first.start();
        halfClosed.await();

        keypad.close();
        List<String> claims = board.claims();
        carryOn.release();
        first.join();

        assertThat(claims).isEmpty();
    }

    @Test
    void whatWasQueuedBeforeTheCloseCanStillBeRead() throws InterruptedException {
        Keypad<Character> keypad = bench.keypad().open();
        bench.type("1");
        bench.press("2");

        keypad.close();

        assertThat(List.of(keypad.take(), keypad.take(), keypad.take(), keypad.take()))
                .map(KeyEvent::toString)
                .containsExactly("pressed 1", "released 1", "pressed 2", "released 2");
        assertThatExceptionOfType(KeypadClosedException.class).isThrownBy(keypad::take);
        assertThatExceptionOfType(KeypadClosedException.class).isThrownBy(keypad::poll);
        assertThatExceptionOfType(KeypadClosedException.class).isThrownBy(() -> keypad.poll(ofSeconds(1)));
        assertThatExceptionOfType(KeypadClosedException.class).isThrownBy(() -> keypad.addListener(event -> {}));
    }

    @Test
    void aClosedExpanderIsLeftWithAllInputs() {
        board.keypad("12", "34").rows(0, 1).columns(2, 3).onPcf8574(1, 0x20);

        Keypad.builder(board, KeyMap.of("12", "34"))
                .pcf8574(1, 0x20)
                .rows(0, 1)
                .columns(2, 3)
                .open()
                .close();

        byte[] port = new byte[1];
        board.i2c("test", 1, 0x20).read(port, 1);
        assertThat(port).containsExactly(0xFF);
    }

    @ParameterizedTest
    @CsvSource({"true,false", "false,false", "true,true", "false,true"})
    void aBoardThatClosesEndsTheKeypadQuietly(boolean duringAScan, boolean passive) {
        Keypad<Character> keypad = (passive ? bench.keypad().passive() : bench.keypad()).open();
        bench.pass(10);
        if (duringAScan) {
            pad.press('5');
            board.afterPinReads(9, board::close);
        } else {
            board.after(ofSeconds(1), board::close);
        }

        assertThatExceptionOfType(KeypadClosedException.class).isThrownBy(keypad::take);

        assertThat(keypad.isOpen()).isFalse();
        assertThat(board.manualClock().workers()).isEmpty();
        assertThat(bench.faults).isEmpty();
        keypad.close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onRealThreadsAClosingFreesBlockedCallersAndEndsEveryThread(boolean closeTheBoard) throws Exception {
        try (Bench real = new Bench(SimulatedBoard.create(Clock.system()), UnaryOperator.identity())) {
            Keypad<Character> keypad = real.keypad().open();
            BlockingQueue<String> heard = new LinkedBlockingQueue<>();
            keypad.addListener(event -> heard.add(Thread.currentThread().getName() + ": " + event));
            FutureTask<Character> caller = new FutureTask<>(() -> {
                heard.add("taken " + keypad.takeKey());
                return keypad.takeKey();
            });
            Thread reader = new Thread(caller);
            reader.start();
            awaitParked(reader);
            real.pad.press('5');
            // A slow machine may hold the key for long enough to say so.
            Set<String> awaited = new HashSet<>(Set.of("taken 5", "charpanel-keypad-listener: pressed 5"));
            while (!awaited.isEmpty()) {
                awaited.remove(heard.take());
            }
            awaitParked(reader);
            List<Thread> threads = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().startsWith("charpanel-keypad"))
                    .toList();
            assertThat(threads).hasSize(2).allMatch(Thread::isDaemon);

            (closeTheBoard ? real.board : keypad).close();

            assertThatThrownBy(caller::get).hasCauseInstanceOf(KeypadClosedException.class);
            for (Thread thread : threads) {
                thread.join();
            }
            assertThat(heard).contains("charpanel-keypad-listener: released 5");
            assertThat(real.faults).isEmpty();
        }
    }

    private static void awaitParked(Thread thread) {
        while (thread.getState() != Thread.State.WAITING && thread.isAlive()) {
            Thread.onSpinWait();
        }
    }
}
