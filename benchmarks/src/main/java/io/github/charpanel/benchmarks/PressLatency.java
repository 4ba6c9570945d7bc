package io.github.charpanel.benchmarks;

import static io.github.charpanel.benchmarks.rigs.Matrix.FOUR_BY_FOUR;
import static io.github.charpanel.benchmarks.tables.Figures.MICROSECOND;

import io.github.charpanel.benchmarks.tables.Samples;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedKeypad;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;

/** The real time from bouncing presses of a sleeping keypad until a listener, on its own thread, hears of them. */
record PressLatency(Samples fromFirstContact, Samples fromLastBounce) {
    private static final int WARM_UP_PRESSES = 20;
    private static final int PRESSES = 300;
    private static final int MOST_BOUNCES = 3;
    private static final long LONGEST_FLIP_NANOS = 800 * MICROSECOND;

    /** After a release has been reported, time for the keypad to go back to sleep. */
    private static final Duration QUIET = Duration.ofMillis(5);

    static PressLatency measure(UnaryOperator<KeypadBuilder<Character>> options) throws InterruptedException {
        PressLatency latency = new PressLatency(new Samples(), new Samples());
        Clock clock = Clock.system();
        Random random = new Random(44);
        BlockingQueue<Heard> heard = new LinkedBlockingQueue<>();
        try (SimulatedBoard board = SimulatedBoard.create(clock)) {
            SimulatedKeypad pad = FOUR_BY_FOUR.attach(board);
            try (Keypad<Character> keypad =
                    options.apply(FOUR_BY_FOUR.charpanel(board)).open()) {
                keypad.addListener(event -> heard.add(new Heard(event, clock.now())));
                String keys = String.join("", pad.labels());
                for (int press = -WARM_UP_PRESSES; press < PRESSES; press++) {
                    clock.sleep(QUIET);
                    char key = keys.charAt(random.nextInt(keys.length()));
                    long firstContact = clock.now();
                    long lastBounce = pressBouncing(pad, key, random);
                    long arrival = await(heard, KeyEvent.Type.PRESSED, key);
                    pad.release(key);
                    await(heard, KeyEvent.Type.RELEASED, key);
                    if (press >= 0) {
                        latency.fromFirstContact.add(arrival - firstContact);
                        latency.fromLastBounce.add(arrival - lastBounce);
                    }
                }
            }
        }
        return latency;
    }

    /** Bounces by hand, since the simulator does not tell when its own chatter ended. Returns when this did. */
    private static long pressBouncing(SimulatedKeypad pad, char key, Random random) {
        Clock clock = Clock.system();
        for (int bounces = 1 + random.nextInt(MOST_BOUNCES); bounces > 0; bounces--) {
            pad.press(key);
            clock.restUntil(clock.now() + random.nextLong(LONGEST_FLIP_NANOS));
            pad.release(key);
            clock.restUntil(clock.now() + random.nextLong(LONGEST_FLIP_NANOS));
        }
        long lastBounce = clock.now();
        pad.press(key);
        return lastBounce;
    }

    private static long await(BlockingQueue<Heard> heard, KeyEvent.Type type, char key) throws InterruptedException {
        Heard next = heard.poll(5, TimeUnit.SECONDS);
        if (next == null || next.event().type() != type || next.event().key() != key) {
            throw new IllegalStateException("Expected " + type + " " + key + ", but got " + next);
        }
        return next.time();
    }

    private record Heard(KeyEvent<Character> event, long time) {}
}
