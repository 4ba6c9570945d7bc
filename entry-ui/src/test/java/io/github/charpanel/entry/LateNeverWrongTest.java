package io.github.charpanel.entry;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Controls.Input;
import io.github.charpanel.keypad.NavKey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On pins with stamped edges, the same keys give the same outcomes however the program is stalled. */
class LateNeverWrongTest {
    private static final int SEEDS = Integer.getInteger("seeds", 60);
    /** No sum of the times below, since a tie could go either way. */
    private static final Duration TIMEOUT = ofMillis(2505);

    private static final List<Entry<?>> ENTRIES = List.of(
            Entry.text("Name"),
            Entry.digits("Code"),
            Entry.number("Speed", 0, 3000).initial(100),
            Entry.time("Start"));

    // On either side of the long press, the very long press, the multi-tap pause and the time-out.
    private static final int[] PRESS_MILLIS = {70, 70, 120, 400, 700, 1800, 2200};
    private static final int[] GAP_MILLIS = {80, 80, 250, 250, 700, 1200, 2200, 2900};

    /** What a field gave and showed, and whether the keypad reported a loss. */
    private record Run(List<String> results, boolean lost) {}

    @ParameterizedTest
    @EnumSource(names = {"TWELVE_KEYS", "FIVE_BUTTONS", "KNOB", "KEYS_AND_KNOB"})
    void stallsChangeNoOutcome(Input input) {
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Run stalled = play(input, seed, true);
            // An edge does not tell a matrix's row, so a tap that lies wholly within a stall is reported as lost.
            if (!hasMatrix(input) || !stalled.lost()) {
                assertThat(stalled).as("seed %d", seed).isEqualTo(play(input, seed, false));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(SEEDS / 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {700, 1300})
    void aKeyThatCameUpDuringAStallDoesNotCancel(int downMillis) {
        try (Bench bench = new Bench()) {
            Field<Integer> field = bench.open(Entry.number("Speed", 0, 3000));
            bench.pad.press('*');
            bench.run(field, ofMillis(downMillis));
            bench.board.after(ofMillis(100), () -> bench.pad.release('*'));

            bench.board.manualClock().stall(ofMillis(2000));

            assertThat(field.poll()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"true, ''", "false, timed out"})
    void aTimeOutWaitsForAKeypadWhoseThreadIsHeldUp(boolean pressed, String outcome) {
        try (Bench bench = new Bench()) {
            Field<String> field = bench.open(Entry.digits("Code").timeout(ofMillis(1000)));
            bench.run(field, ofMillis(800));
            bench.board.manualClock().stall("charpanel-keypad-scan", ofMillis(500));
            if (pressed) {
                bench.pad.press('5');
            }

            assertThat(bench.run(field, ofMillis(700))).hasToString("[" + outcome + "]");
        }
    }

    private static Run play(Input input, int seed, boolean stalls) {
        Random random = new Random(new Random(seed).nextLong());
        try (Controls controls = new Controls(input)) {
            // Only the first two take any digits, and whether a refused key was seen does depend on the program's
            // speed.
            Entry<?> entry = ENTRIES.get(random.nextInt(hasMatrix(input) ? 2 : ENTRIES.size()));
            Field<?> field = controls.open(entry.timeout(TIMEOUT));
            List<Boolean> doubts = new ArrayList<>();
            controls.keypad.addListener(event -> doubts.add(event.isInDoubt()));
            int millis = 100;
            for (int gesture = 0; gesture < 10; gesture++) {
                millis += schedule(controls, input, random, millis) + pick(random, GAP_MILLIS);
            }

            List<String> results = new ArrayList<>();
            long end = controls.bench.board.clock().after(ofMillis(millis).plus(TIMEOUT));
            while (controls.bench.board.clock().now() < end) {
                controls.bench.board.advance(ofMillis(20));
                if (stalls && random.nextInt(hasMatrix(input) ? 200 : 40) == 0) {
                    // The field runs first after it.
                    controls.bench.board.manualClock().stall(ofMillis(20 + random.nextInt(1980)));
                }
                for (var outcome = field.poll(); outcome.isPresent(); outcome = field.poll()) {
                    results.add(outcome.get() + " " + outcome.get().value());
                }
            }
            results.addAll(controls.rows());
            return new Run(results, doubts.contains(true));
        }
    }

    /** Schedules one press or turn, and returns how long it takes. */
    private static int schedule(Controls controls, Input input, Random random, int at) {
        var board = controls.bench.board;
        int millis = pick(random, PRESS_MILLIS);
        if (input == Input.TWELVE_KEYS || (hasMatrix(input) && random.nextBoolean())) {
            char key = "2225460*#".charAt(random.nextInt(9));
            board.after(ofMillis(at), () -> controls.bench.pad.press(key, ofMillis(3)));
            board.after(ofMillis(at + millis), () -> controls.bench.pad.release(key, ofMillis(3)));
            return millis;
        }
        if (random.nextBoolean()) {
            if (input != Input.FIVE_BUTTONS && random.nextBoolean()) {
                // The knob slips by a detent as it is pushed.
                board.after(ofMillis(at - 30), () -> controls.knob.turn(1, ofMillis(10), Duration.ZERO));
            }
            return press(controls, NavKey.SELECT, at, millis);
        }
        if (input == Input.FIVE_BUTTONS) {
            // Not held: a reader that is behind skips repeats on purpose, so that no value runs on unseen.
            NavKey key =
                    List.of(NavKey.UP, NavKey.DOWN, NavKey.LEFT, NavKey.RIGHT).get(random.nextInt(4));
            return press(controls, key, at, 70);
        }
        int detents = (1 + random.nextInt(6)) * (random.nextBoolean() ? 1 : -1);
        int each = pick(random, new int[] {10, 30, 100});
        board.after(ofMillis(at), () -> controls.knob.turn(detents, ofMillis(each), Duration.ZERO));
        return Math.abs(detents) * each;
    }

    private static int press(Controls controls, NavKey key, int at, int millis) {
        controls.bench.board.after(ofMillis(at), controls.button(key)::press);
        controls.bench.board.after(ofMillis(at + millis), controls.button(key)::release);
        return millis;
    }

    private static boolean hasMatrix(Input input) {
        return input == Input.TWELVE_KEYS || input == Input.KEYS_AND_KNOB;
    }

    private static int pick(Random random, int[] values) {
        return values[random.nextInt(values.length)];
    }
}
