package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.keypad.KeyMap;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MainJobTest {
    private static final Entry<String> PLEASE_ENTER = Entry.digits("Please Enter:");

    private final Bench bench = Bench.repeating(KeyMap.PHONE);

    @AfterEach
    void noFaults() {
        bench.close();
    }

    @Test
    void oneBlockingCallReadsTheDigits() throws InterruptedException {
        bench.pad.type("12*0345#6");

        assertThat(PLEASE_ENTER.read(bench.lcd, bench.keypad)).contains("0345");

        assertThat(bench.panel.rows()).containsExactly("Please Enter:   ", "0345            ");
        assertThat(bench.cursor()).isEqualTo("none");
    }

    @Test
    void digitsAppearBehindABlinkingCursor() {
        Field<String> field = bench.open(PLEASE_ENTER);
        assertThat(bench.cursor()).isEqualTo("blink 1,0");

        bench.type(field, "007");

        assertThat(bench.panel.rows()).containsExactly("Please Enter:   ", "007             ");
        assertThat(bench.cursor()).isEqualTo("blink 1,3");
    }

    @Test
    void digitsScrollAndStopAtThirtyTwo() throws InterruptedException {
        Field<String> field = bench.open(PLEASE_ENTER);

        bench.type(field, "0123456789".repeat(3) + "01");

        assertThat(bench.panel.rows()).containsExactly("Please Enter:   ", "789012345678901 ");
        assertThat(bench.cursor()).isEqualTo("blink 1,15");
        bench.type(field, "2");
        assertThat(bench.panel.rows()).containsExactly("Too long        ", "789012345678901 ");
        bench.pad.type("##");
        assertThat(field.await().value()).contains("0123456789".repeat(3) + "01");
    }

    @Test
    void afterAConfirmationOnlyStarDoesAnything() {
        Field<String> field = bench.open(PLEASE_ENTER);

        assertThat(bench.type(field, "12#34#")).singleElement().hasToString("confirmed");
        assertThat(bench.panel.rows()).containsExactly("Please Enter:   ", "12              ");
        assertThat(bench.cursor()).isEqualTo("none");

        bench.type(field, "*");
        assertThat(bench.panel.rows()).containsExactly("Please Enter:   ", "                ");
        assertThat(bench.cursor()).isEqualTo("blink 1,0");
        assertThat(bench.type(field, "56#").get(0).value()).contains("56");
    }

    @Test
    void onePressIsOneDigitHoweverLongItIsHeld() {
        bench.hold(bench.open(PLEASE_ENTER), '7', 5000);

        assertThat(bench.panel.rows().get(1)).isEqualTo("7               ");
    }

    @Test
    void starAndHashActWhileTheyAreStillDown() {
        Field<String> field = bench.open(PLEASE_ENTER.initial("12"));

        bench.pad.press('*');
        bench.run(field, Duration.ofMillis(40));
        assertThat(bench.panel.rows().get(1)).isBlank();

        bench.pad.release('*');
        bench.pad.press('#');
        assertThat(bench.run(field, Duration.ofMillis(60))).singleElement().hasToString("confirmed");
    }

    @Test
    void starAndHashHeldALittleLongStillClearAndConfirm() throws InterruptedException {
        bench.pad.type("*1*2#", Duration.ofMillis(1500), Duration.ofMillis(60));

        assertThat(PLEASE_ENTER.read(bench.lcd, bench.keypad)).contains("2");
    }

    @Test
    void starHeldForTwoSecondsCancels() throws InterruptedException {
        bench.pad.type("12");
        bench.pad.type("*", Duration.ofMillis(2100), Duration.ofMillis(60));

        Outcome<String> outcome = PLEASE_ENTER.ask(bench.lcd, bench.keypad);

        assertThat(outcome.isCancelled()).isTrue();
        assertThat(outcome.isTimedOut()).isFalse();
        assertThat(outcome.value()).isEmpty();
        assertThat(bench.panel.rows()).containsExactly("Please Enter:   ", "                ");
        assertThat(bench.cursor()).isEqualTo("none");
    }
}
