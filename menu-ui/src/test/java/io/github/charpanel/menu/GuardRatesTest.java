package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How often each guard stops a person who did nothing wrong, and how often it misses. The people are a model: each delay
 * is log-normal about a median, with one in six more than 1.65 times as long and one in six that much shorter.
 */
class GuardRatesTest extends OnBench {
    private static final int TRIALS = 500;

    private final Random random = new Random(1);

    private int about(int medianMillis) {
        return (int) Math.round(medianMillis * Math.exp(0.5 * random.nextGaussian()));
    }

    private void push(int at) {
        bench.board.after(ofMillis(at), () -> bench.press('s'));
        bench.board.after(ofMillis(at + 80), () -> bench.release('s'));
    }

    private void detentEndingAt(int millis) {
        bench.board.after(ofMillis(millis - 8), () -> bench.turn(1, ofMillis(8)));
    }

    /** Returns how often a push runs another item than the one so many rows down, when a detent comes before it. */
    private int wrongItems(int medianGap, int meant) {
        fit(16, 2, Input.KNOB);
        OpenMenu menu =
                bench.open(IntStream.range(0, 3).mapToObj(n -> action("" + n)).toArray(Item[]::new));
        int wrong = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            done.clear();
            menu.home();
            int gap = about(medianGap);
            detentEndingAt(1000);
            push(1000 + gap);
            bench.pass(ofMillis(1300 + gap));
            wrong += done.equals(List.of("" + meant)) ? 0 : 1;
        }
        return wrong;
    }

    @ParameterizedTest
    @CsvSource({"300, 0", "150, 0"})
    void aDetentThatWasMeantIsHardlyEverTakenBack(int medianGap, int most) {
        assertThat(wrongItems(medianGap, 1)).isLessThanOrEqualTo(most);
    }

    @Test
    void mostSlipsAreTakenBack() {
        assertThat(wrongItems(20, 0)).isLessThanOrEqualTo(72);
    }

    /** A person runs a slow action, perhaps presses again while it runs, sees it end and then means to run it again. */
    @ParameterizedTest
    @CsvSource({"false, 0", "true, 15"})
    void aSecondRunThatIsMeantIsStoppedOnlyJustAfterAnImpatientPress(boolean impatient, int most) {
        fit(16, 2, Input.KNOB);
        bench.open(Item.action("Flush", () -> {
            done.add("run");
            bench.board.clock().waitUntil(bench.board.clock().after(ofMillis(done.size() == 1 ? 3000 : 0)));
        }));
        int stopped = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            done.clear();
            int again = 3200 + about(400);
            push(100);
            if (impatient) {
                push(500 + random.nextInt(2500));
            }
            push(again);
            bench.pass(ofMillis(again + 1000));
            assertThat(done).hasSizeBetween(1, 2);
            stopped += 2 - done.size();
        }

        assertThat(stopped).isLessThanOrEqualTo(most);
    }

    /** A person wakes the panel with one detent, sees it light up, and turns on. */
    @Test
    void aTurnAfterTheOneThatWokeThePanelMostlyCounts() {
        fit(16, 2, Input.KNOB);
        OpenMenu menu = bench.open(Menu.of("Menu", action("One"), action("Two")).sleepAfter(ofMillis(5000)));
        int stopped = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            menu.home();
            bench.pass(6);
            int gap = about(600);
            detentEndingAt(100);
            detentEndingAt(100 + gap);
            bench.pass(ofMillis(200 + gap));
            stopped += bench.marked().equals("One") ? 1 : 0;
        }

        assertThat(stopped).isLessThanOrEqualTo(44);
    }

    /** The other side of the same limit: a person wakes the panel with a leisurely turn of three detents. */
    @Test
    void aTurnThatWakesThePanelSeldomMovesTheMark() {
        fit(16, 2, Input.KNOB);
        OpenMenu menu = bench.open(
                Menu.of("Menu", action("One"), action("Two"), action("Three")).sleepAfter(ofMillis(5000)));
        int moved = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            menu.home();
            bench.pass(6);
            int second = 100 + about(120);
            int third = second + about(120);
            List.of(100, second, third).forEach(this::detentEndingAt);
            bench.pass(ofMillis(100 + third));
            moved += bench.marked().equals("One") ? 0 : 1;
        }

        assertThat(moved).isLessThanOrEqualTo(29);
    }
}
