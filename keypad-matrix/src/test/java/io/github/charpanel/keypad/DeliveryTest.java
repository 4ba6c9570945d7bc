package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeliveryTest extends OnBench {
    private final List<String> heard = new ArrayList<>();
    private final Consumer<KeyEvent<Character>> listener = event -> heard.add(event.toString());
    private final CapturedLog log = new CapturedLog();

    @AfterEach
    void restoreLog() {
        log.close();
    }

    @Test
    void keysTypedWhileTheConsumerIsBusyArriveAfterwardsInOrder() throws InterruptedException {
        Keypad<Character> keypad = bench.keypad().open();

        pad.type("1234");
        board.clock().waitUntil(board.clock().after(ofSeconds(2)));
        pad.type("5");

        for (char key : "12345".toCharArray()) {
            assertThat(keypad.takeKey()).isEqualTo(key);
        }
    }

    @Test
    void aPollEndsOnTimeOrAtTheEvent() throws InterruptedException {
        Keypad<Character> keypad = bench.keypad().open();
        long deadline = board.clock().after(ofMillis(200));

        assertThat(keypad.poll(ofMillis(200))).isEmpty();
        assertThat(board.clock().now()).isEqualTo(deadline);

        pad.type("8");
        assertThat(keypad.poll(ofSeconds(Long.MAX_VALUE)))
                .contains(KeyEvent.pressed('8', board.clock().now()));
    }

    @Test
    void anInterruptEndsAWaitAndLosesNoKey() {
        Keypad<Character> keypad = bench.keypad().open();
        bench.type("1");

        Thread.currentThread().interrupt();

        assertThatExceptionOfType(InterruptedException.class).isThrownBy(keypad::take);
        assertThat(Bench.typed(keypad)).isEqualTo("1");
    }

    @Test
    void anOverflowIsMarkedOnceAndLeavesNoKeyDown() {
        Keypad<Character> keypad = bench.keypad().queueCapacity(3).open();

        bench.type("1");
        bench.press("23");
        bench.release("2");
        bench.type("56");
        assertThat(Bench.events(keypad))
                .containsExactly("pressed 1", "released 1", "pressed 2", "overflow", "released 2");
        bench.release("3");
        bench.type("7");

        assertThat(Bench.events(keypad)).containsExactly("pressed 7", "released 7");
    }

    @Test
    void theQueueHolds256EventsByDefault() {
        Keypad<Character> keypad = bench.keypad().open();

        bench.type("1".repeat(140));

        assertThat(Bench.events(keypad)).hasSize(257).endsWith("released 1", "overflow");
    }

    @Test
    void discardingKeepsOnlyTheReleaseOfAPressThatWasTaken() throws InterruptedException {
        Keypad<Character> keypad = bench.keypad().open();
        bench.type("121");
        bench.press("3");
        keypad.take();

        keypad.discard();
        bench.pass(600);
        bench.release("3");
        bench.type("4");

        assertThat(Bench.events(keypad)).containsExactly("released 1", "pressed 4", "released 4");
    }

    @Test
    void aListenerHearsTheKeysAlreadyDownAndTakesNothingFromTheQueue() {
        Keypad<Character> keypad = bench.keypad().open();
        bench.type("1");
        bench.press("2");

        keypad.addListener(listener);
        bench.release("2");
        keypad.removeListener(listener);
        bench.type("3");

        assertThat(heard).containsExactly("pressed 2", "released 2");
        assertThat(Bench.typed(keypad)).isEqualTo("123");
        assertThat(board.manualClock().workers()).doesNotContain("charpanel-keypad-listener");
    }

    @Test
    void aSlowListenerThatThrowsStopsNothing() {
        Keypad<Character> keypad = bench.keypad().open();
        keypad.addListener(listener.andThen(event -> {
            if (heard.size() == 1) {
                board.clock().waitUntil(board.clock().after(ofSeconds(2)));
                throw new IllegalStateException("This listener throws on purpose");
            }
        }));

        bench.type("123");
        bench.pass(1);

        assertThat(heard)
                .containsExactly("pressed 1", "released 1", "pressed 2", "released 2", "pressed 3", "released 3");
        assertThat(log.messages).containsExactly("A keypad listener or handler threw");
        assertThat(Bench.typed(keypad)).isEqualTo("123");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aListenerThatThrowsACheckedExceptionOrAnErrorGoesOnHearing(boolean error) {
        Keypad<Character> keypad = bench.keypad().open();
        keypad.addListener(listener.andThen(event -> {
            if (heard.size() == 1) {
                throwAsKotlinMay(error ? new StackOverflowError("on purpose") : new IOException("on purpose"));
            }
        }));

        bench.type("1");

        assertThat(heard).containsExactly("pressed 1", "released 1");
        assertThat(log.messages).containsExactly("A keypad listener or handler threw");
    }

    @Test
    void aListenerMayCloseTheKeypadAndStillHearsTheRelease() {
        Keypad<Character> keypad = bench.keypad().open();
        keypad.addListener(listener.andThen(event -> keypad.close()));

        bench.type("12");

        assertThat(heard).containsExactly("pressed 1", "released 1");
        assertThat(board.manualClock().workers()).isEmpty();
    }

    @Test
    void aPassiveKeypadRunsFromTheUsersLoop() {
        Keypad<Character> keypad = bench.keypad().passive().open();
        keypad.addListener(listener);
        long end = board.clock().after(pad.type("42"));

        while (board.clock().now() < end) {
            board.clock().waitUntil(keypad.step());
        }

        assertThat(heard).containsExactly("pressed 4", "released 4", "pressed 2", "released 2");
        assertThat(board.manualClock().steps()).isZero();
    }

    @Test
    void aPassiveKeypadReportsFaultsAsItStepsAndItsLastReleaseAsItCloses() {
        Keypad<Character> keypad = bench.keypad().passive().open();
        keypad.addListener(listener);
        pad.press('4');
        while (heard.isEmpty()) {
            board.clock().waitUntil(keypad.step());
        }

        board.failPins();
        keypad.step();
        assertThat(bench.faults).hasSize(1);
        board.mendPins();
        keypad.close();

        assertThat(heard).containsExactly("pressed 4", "released 4");
    }

    @Test
    void aNewListenerHearsOfAKeyThatIsDownWithoutWaitingForAnother() {
        Keypad<Character> keypad = bench.keypad().open();
        bench.press("2");

        keypad.addListener(listener);
        bench.pass(1);

        assertThat(heard).containsExactly("pressed 2");
    }

    @Test
    void aPassiveKeypadScansWithinItsBlockingCalls() throws InterruptedException {
        Keypad<Character> keypad = bench.keypad().passive().open();

        pad.type("42");

        assertThat(List.of(keypad.takeKey(), keypad.takeKey())).containsExactly('4', '2');
    }

    @Test
    void stepsThatComeEarlyTouchNoPin() {
        Keypad<Character> keypad = bench.keypad().passive().open();
        board.resetTraffic();

        long due = keypad.step();

        assertThat(keypad.step()).isEqualTo(due).isGreaterThan(board.clock().now());
        assertThat(board.traffic().isSilent()).isTrue();
    }

    @Test
    void aKeypadThatScansByItselfRefusesToBeStepped() {
        assertThatIllegalStateException()
                .isThrownBy(bench.keypad().open()::step)
                .withMessageContaining("passive()");
    }

    @Test
    void theFaultThreadStartsAtTheFirstFault() {
        bench.keypad().open();
        bench.press("1");
        assertThat(board.manualClock().workers()).containsExactly("charpanel-keypad-scan");

        board.failPins();
        bench.pass(50);
        board.mendPins();

        assertThat(bench.faults).hasSize(1);
        assertThat(board.manualClock().workers()).contains("charpanel-keypad-faults");
    }

    @Test
    void aFaultIsLoggedIfItsThreadCannotStartAndTheKeypadGoesOn() {
        Keypad<Character> keypad = bench.keypad().open();
        board.manualClock().limitWorkers(1);
        bench.press("1");

        board.failPins();
        bench.pass(50);
        board.mendPins();
        bench.release("1");
        bench.type("2");

        assertThat(log.messages).singleElement().asString().contains("keypad");
        assertThat(Bench.typed(keypad)).isEqualTo("12");
    }

    @SuppressWarnings("unchecked")
    private static <E extends Throwable> void throwAsKotlinMay(Throwable checked) throws E {
        throw (E) checked;
    }
}
