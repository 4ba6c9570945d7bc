package io.github.charpanel.keypad;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.simulator.SimulatedBoard;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class KeyFeedTest extends OnBench {
    private final KeypadBuilder<Character> builder = Keypad.builder(board, KeyMap.PHONE);

    @Test
    void aFedKeyIsHeldRepeatsAndReachesListeners() {
        KeyFeed<Character> feed = builder.repeat(ofMillis(600), ofMillis(100)).openFeed();
        List<String> heard = new ArrayList<>();
        feed.keypad().addListener(event -> heard.add(event.toString()));

        feed.press('5');
        bench.pass(750);
        assertThat(feed.keypad().down()).containsExactly('5');
        feed.release('5');
        bench.pass(1000);

        assertThat(heard).containsExactly("pressed 5", "held 5", "repeated 5", "repeated 5", "released 5");
    }

    @Test
    void aSecondPressAndAStrayReleaseAreIgnoredButATapAlwaysCounts() {
        KeyFeed<Character> feed = builder.openFeed();

        feed.release('1');
        feed.press('2');
        feed.press('2');
        feed.tap('2');
        bench.pass(1000);

        assertThat(Bench.events(feed.keypad())).containsExactly("pressed 2", "released 2", "pressed 2", "released 2");
    }

    @Test
    void anyKeysMakeAChordAndALoneMemberComesWhenTheWindowEnds() {
        KeyFeed<Character> feed = builder.chord('x', Set.of('1', '2', '4')).openFeed();

        List.of('1', '2', '4').forEach(feed::press);
        List.of('1', '2', '4').forEach(feed::release);
        feed.press('4');
        bench.pass(101);

        assertThat(Bench.typed(feed.keypad())).isEqualTo("x4");
    }

    @Test
    void nothingWakesWhileNoKeyIsDown() {
        builder.openFeed().tap('1');
        bench.pass(10);
        long steps = board.manualClock().steps();

        bench.pass(60_000);

        assertThat(board.manualClock().steps()).isEqualTo(steps);
    }

    @Test
    void aPassiveFeedIsHeldWithinItsBlockingCalls() throws InterruptedException {
        KeyFeed<Character> feed = builder.passive().openFeed();
        board.after(ofMillis(100), () -> feed.press('7'));

        assertThat(feed.keypad().take()).hasToString("pressed 7");
        assertThat(feed.keypad().take()).hasToString("held 7");
        assertThat(board.manualClock().workers()).isEmpty();
    }

    @Test
    void itJoinsAMatrixAndClosesWithTheBoard() {
        KeyFeed<Character> feed = builder.openFeed();
        Keypad<Character> both = Keypad.join(bench.keypad().open(), feed.keypad());
        bench.type("1");
        feed.press('2');

        board.close();
        bench.pass(50);

        assertThat(both.isOpen()).isFalse();
        for (String event : List.of("pressed 1", "released 1", "pressed 2", "released 2")) {
            assertThat(both.poll().orElseThrow()).hasToString(event);
        }
        assertThatExceptionOfType(KeypadClosedException.class).isThrownBy(() -> feed.tap('3'));
        assertThat(board.manualClock().workers()).isEmpty();
    }

    @Test
    void aKeyOutsideTheMapAndAnOptionAboutPinsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.openFeed().press('A'))
                .withMessageStartingWith("Key A is not in the map");
        assertThatIllegalArgumentException()
                .isThrownBy(builder.rows(1, 2, 3, 4)::openFeed)
                .withMessage("rows() does not apply to a keypad that the program feeds; leave it out");
    }

    @Test
    void threadsThatFeedAtOnceLoseNoKey() throws InterruptedException {
        try (SimulatedBoard real = SimulatedBoard.create(Clock.system())) {
            KeyFeed<Character> feed =
                    Keypad.builder(real, KeyMap.PHONE).queueCapacity(8000).openFeed();
            List<Thread> threads = new ArrayList<>();
            for (char key : "1234".toCharArray()) {
                threads.add(new Thread(() -> {
                    for (int i = 0; i < 1000; i++) {
                        feed.tap(key);
                    }
                }));
            }
            threads.forEach(Thread::start);
            for (Thread thread : threads) {
                thread.join();
            }

            assertThat(Bench.presses(feed.keypad()).chars().sorted().toArray())
                    .isEqualTo("1234".repeat(1000).chars().sorted().toArray());
        }
    }
}
