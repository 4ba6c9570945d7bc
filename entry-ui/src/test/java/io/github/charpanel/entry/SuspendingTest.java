package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.lcd.Cursor;
import io.github.charpanel.lcd.Region;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SuspendingTest {
    private static final Entry<String> NAME = Entry.text("Name").timeout(Duration.ofSeconds(5));

    private final Bench bench = new Bench();

    @AfterEach
    void noFaults() {
        bench.close();
    }

    @Test
    void aFieldIsDrawnAgainAfterSomethingElseHasUsedTheScreen() {
        Field<String> field = bench.open(Entry.digits("Code").length(3, 3));
        bench.type(field, "12#");
        bench.lcd.clear();
        bench.lcd.cursor(Cursor.HIDDEN);

        field.redraw();

        assertThat(bench.rows()).containsExactly("Too short", "12");
        assertThat(bench.cursor()).isEqualTo("blink 1,2");
    }

    @Test
    void aResetEndsASuspension() {
        Field<String> field = bench.open(Entry.digits("Code"));
        bench.type(field, "1");
        field.suspend();
        bench.board.advance(bench.queue("2"));

        field.reset();

        assertThat(bench.type(field, "3#").get(0).value()).contains("3");
    }

    @Test
    void aCoveredFieldDrawsNothingTakesNoKeyAndGoesOnWhereItWas() {
        Field<String> field = bench.open(NAME);
        bench.type(field, "32");
        field.suspend();
        bench.lcd.show("Alarm");

        assertThat(bench.type(field, "5#,")).isEmpty();
        bench.run(field, Duration.ofSeconds(10));
        field.suspend();
        field.handle(KeyEvent.pressed('5', bench.board.clock().now()));
        assertThat(field.advance(bench.board.clock().now())).isEmpty();
        assertThat(field.deadline()).isEqualTo(Clock.NEVER);
        assertThatIllegalStateException().isThrownBy(field::await);
        assertThat(bench.rows()).containsExactly("Alarm", "");
        assertThat(bench.cursor()).isEqualTo("none");

        field.redraw();
        assertThat(bench.rows()).containsExactly("Name", "DA");
        assertThat(bench.cursor()).isEqualTo("line 1,1");
        assertThat(field.deadline() - bench.board.clock().now()).isBetween(800_000_000L, 950_000_000L);
        assertThat(bench.type(field, "2#").get(0).value()).contains("DB");
    }

    @Test
    void theTimeOutHasWhatWasLeftOfIt() {
        Field<String> field = bench.open(NAME);
        bench.run(field, Duration.ofSeconds(3));
        field.suspend();
        bench.board.advance(Duration.ofMinutes(1));

        field.redraw();

        assertThat(bench.run(field, Duration.ofMillis(1900))).isEmpty();
        assertThat(bench.run(field, Duration.ofMillis(200))).singleElement().hasToString("timed out");
    }

    @Test
    void keysAndMessagesKeepTheirTimesAfterwards() {
        Field<String> field = bench.open(NAME.length(2, 2).in(Region.of(0, 0, 16)));
        field.suspend();
        bench.board.advance(Duration.ofMinutes(1));
        field.redraw();

        bench.type(field, "2#");
        bench.run(field, Duration.ofMillis(1800));
        assertThat(bench.rows().get(0)).isEqualTo("Too short");
        bench.run(field, Duration.ofMillis(300));
        assertThat(bench.rows().get(0)).isEqualTo("NameA");
        assertThat(bench.run(field, Duration.ofSeconds(3))).singleElement().hasToString("timed out");
    }

    @Test
    void aClosedFieldRefusesEveryCall() {
        Field<String> field = bench.open(NAME);
        field.close();

        for (Runnable call : List.<Runnable>of(
                field::poll,
                field::deadline,
                field::reset,
                field::suspend,
                field::redraw,
                () -> field.advance(0),
                () -> field.handle(KeyEvent.pressed('1', 0)))) {
            assertThatIllegalStateException().isThrownBy(call::run).withMessage("The field is closed");
        }
    }

    @Test
    void aPressThatWasUnderWayDoesNothingAfterwards() {
        Field<String> field = bench.open(NAME.initial("AB"));
        bench.pad.press('*');
        bench.run(field, Duration.ofSeconds(1));
        field.suspend();
        bench.pad.release('*');
        bench.board.advance(Duration.ofSeconds(1));

        field.redraw();

        assertThat(bench.run(field, Duration.ofSeconds(3))).isEmpty();
        assertThat(bench.type(field, "3#").get(0).value()).contains("AD");
    }

    @Test
    void aHookCanSuspendItsFieldAndLeaveTheNextKeyInTheQueue() throws InterruptedException {
        Runnable[] hook = {() -> {}};
        Field<String> field = bench.open(Entry.digits("Code").onAccepted(() -> hook[0].run()));
        hook[0] = field::suspend;
        bench.board.advance(bench.queue("12"));

        assertThat(field.poll()).isEmpty();

        assertThat(bench.keypad.takeKey()).isEqualTo('2');
    }

    @Test
    void closingACoveredFieldLeavesTheScreenAloneAndResettingItResumes() {
        Entry<Secret> pin = Entry.secret("PIN").bind(Action.NEXT, '8').in(Region.of(0, 0, 16));
        Field<Secret> field = bench.open(pin);
        bench.type(field, "1");
        field.suspend();
        field.reset();
        bench.type(field, "8");
        assertThat(bench.rows()).containsExactly("PIN0", "");

        field.suspend();
        bench.lcd.show("Alarm");
        field.close();

        assertThat(bench.rows()).isEqualTo(List.of("Alarm", ""));
    }
}
