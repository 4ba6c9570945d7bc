package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.KeyMap;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TimeTest {
    private static final Entry<String> PIN = Entry.digits("PIN").timeout(Duration.ofSeconds(5));

    private final Bench bench = new Bench();

    @AfterEach
    void noFaults() {
        bench.close();
    }

    @Test
    void aLateKeyStillRepeatsForItsFullTime() {
        try (Bench bench = Bench.repeating(KeyMap.PHONE)) {
            bench.board.advance(Duration.ofMinutes(1));
            Field<String> field = bench.open(Entry.choice("Mode", List.of("A", "B", "C", "D", "E")));

            bench.hold(field, '8', 750);

            assertThat(bench.type(field, "#").get(0).value()).contains("E");
        }
    }

    @Test
    void anEarlierEntrysTimeOutDoesNotReachIntoTheNext() throws InterruptedException {
        bench.board.after(Duration.ofSeconds(4), () -> bench.pad.type("#"));
        assertThat(PIN.read(bench.lcd, bench.keypad)).contains("");

        bench.pad.type("1234#", Duration.ofMillis(60), Duration.ofMillis(1940));

        assertThat(PIN.read(bench.lcd, bench.keypad)).contains("1234");
    }

    @Test
    void aFieldThatStaysOpenCountsFromEachKeyToo() {
        Field<String> field = bench.open(PIN);
        bench.run(field, Duration.ofSeconds(4));
        bench.type(field, "#*");

        Duration typing = bench.pad.type("1234#", Duration.ofMillis(60), Duration.ofMillis(1940));

        assertThat(bench.run(field, typing.plusSeconds(20)))
                .extracting(Outcome::value)
                .containsExactly(Optional.of("1234"));
        assertThat(bench.panel.rows().get(1)).isEqualTo("1234            ");
    }

    @Test
    void twoDigitsAndFiveIdleSecondsGiveOneTimeOutAndAnEmptyField() {
        Field<String> field = bench.open(PIN);
        bench.type(field, "12");
        assertThat(bench.run(field, Duration.ofMillis(4800))).isEmpty();

        assertThat(bench.run(field, Duration.ofMillis(200))).singleElement().hasToString("timed out");

        assertThat(bench.panel.rows()).containsExactly("PIN             ", "                ");
        assertThat(bench.run(field, Duration.ofSeconds(30))).isEmpty();
        bench.type(field, "3");
        assertThat(bench.run(field, Duration.ofSeconds(5))).singleElement().hasToString("timed out");
    }

    @Test
    void aBlockingCallTimesOutWithNoKeyAtAll() throws InterruptedException {
        long start = bench.board.clock().now();

        Outcome<String> outcome = bench.ask(PIN.initial("9"), "");

        assertThat(outcome.isTimedOut()).isTrue();
        assertThat(outcome.isConfirmed() || outcome.isCancelled()).isFalse();
        assertThat(bench.board.clock().now() - start).isBetween(5_000_000_000L, 5_050_000_000L);
        assertThat(bench.panel.rows().get(1)).isBlank();
        assertThat(bench.cursor()).isEqualTo("none");
    }

    @Test
    void keysTypedAheadAreNotLost() throws InterruptedException {
        bench.board.advance(bench.queue("12#34#").plusMinutes(10));

        assertThat(bench.read(PIN, "")).isEqualTo("12");
        assertThat(bench.read(PIN, "")).isEqualTo("34");
    }

    @Test
    void keysTypedAheadCanBeDiscarded() throws InterruptedException {
        bench.board.advance(bench.queue("12#"));

        bench.keypad.discard();

        assertThat(bench.read(PIN, "5#")).isEqualTo("5");
    }

    @Test
    void inputTypedAheadGetsItsFullTimeOnTheDisplay() {
        bench.board.advance(bench.queue("12").plusMinutes(1));
        Field<String> field = bench.open(PIN);

        assertThat(bench.run(field, Duration.ofSeconds(4))).isEmpty();
        assertThat(bench.type(field, "3#").get(0).value()).contains("123");
    }

    @Test
    void aKeyThatWasLeanedOnAheadDoesNotEndTheEntryAtOnce() throws InterruptedException {
        bench.board.advance(bench.pad.type("1", Duration.ofSeconds(6), Duration.ofMillis(60)));
        bench.board.advance(bench.queue("34#"));

        assertThat(bench.read(PIN, "")).isEqualTo("34");
    }

    @Test
    void aDigitThatOverlapsTheCancellingKeyStillTimesOut() {
        Field<String> field = bench.open(PIN.bind(Action.CANCEL, '*').bindLongPress(Action.CLEAR, '*'));
        bench.pad.press('*');
        bench.run(field, Duration.ofMillis(100));
        assertThat(bench.type(field, "7")).singleElement().hasToString("cancelled");
        bench.pad.release('*');

        assertThat(bench.run(field, Duration.ofSeconds(6))).singleElement().hasToString("timed out");

        assertThat(bench.panel.rows().get(1)).isBlank();
    }

    @Test
    void aLongGapInKeysTypedAheadIsATimeOutThatLosesNoLaterKey() throws InterruptedException {
        bench.board.advance(bench.queue("12").plusSeconds(6));
        bench.board.advance(bench.queue("34#"));
        Field<String> field = bench.open(PIN);

        assertThat(field.await().isTimedOut()).isTrue();
        assertThat(field.await().value()).contains("34");
    }

    @Test
    void aBlockingCallGoesOnWithTheKeyAfterSuchAGap() throws InterruptedException {
        bench.board.advance(bench.queue("12").plusSeconds(6));
        bench.board.advance(bench.queue("34#"));

        assertThat(bench.read(PIN, "")).isEqualTo("34");
    }

    @Test
    void aSlowReaderDoesNotTimeOutKeysThatCameInTime() throws InterruptedException {
        Field<String> field = bench.open(PIN);

        bench.board.advance(bench.pad.type("1234#", Duration.ofMillis(60), Duration.ofSeconds(4)));

        assertThat(field.await().value()).contains("1234");
    }

    @Test
    void pausesAndLongPressesTypedAheadKeepTheirMeaning() throws InterruptedException {
        bench.board.advance(bench.queue("44_033555,555666#").plusMinutes(1));

        assertThat(bench.read(Entry.text("Name"), "")).isEqualTo("Hello");
    }

    @Test
    void aStarThatLingeredAheadCancels() throws InterruptedException {
        bench.board.advance(bench.pad.type("*", Duration.ofSeconds(3), Duration.ofSeconds(1)));

        assertThat(bench.ask(PIN, "").isCancelled()).isTrue();
    }

    @Test
    void theLongestTimeOutIsForEver() throws InterruptedException {
        assertThat(bench.read(PIN.timeout(Duration.ofSeconds(Long.MAX_VALUE)), "1,2#"))
                .isEqualTo("12");
    }

    @Test
    void aLoopOfOnesOwnNeedsOnlyEventsAndTheDeadline() {
        Field<String> field = bench.open(PIN);
        long time = bench.board.clock().now();

        assertThat(field.handle(KeyEvent.pressed('4', time))).isEmpty();
        assertThat(field.deadline()).isEqualTo(time + 5_000_000_000L);
        assertThat(field.advance(field.deadline() - 1)).isEmpty();
        assertThat(bench.panel.rows().get(1)).isEqualTo("4               ");

        assertThat(field.advance(field.deadline())).get().hasToString("timed out");
        assertThat(field.deadline()).isEqualTo(Clock.NEVER);
        assertThat(field.advance(Clock.NEVER)).isEmpty();
    }

    @Test
    void oneEventThatBringsTwoOutcomesLosesNeither() {
        Field<String> field = bench.open(PIN.length(1, 1).confirmWhenFull());
        long late = bench.board.clock().after(Duration.ofSeconds(6));

        assertThat(field.handle(KeyEvent.pressed('4', late))).get().hasToString("timed out");

        assertThat(field.deadline()).isEqualTo(bench.board.clock().now());
        assertThat(field.advance(late).flatMap(Outcome::value)).contains("4");
    }

    @Test
    void anIdleFieldSendsNothingAndStartsNoWorker() {
        List<String> workers = bench.board.manualClock().workers();
        Field<String> field = bench.open(PIN);
        bench.board.resetTraffic();

        bench.run(field, Duration.ofSeconds(4));

        assertThat(bench.board.traffic().i2cBytes()).isZero();
        assertThat(bench.board.manualClock().workers()).isEqualTo(workers);
    }
}
