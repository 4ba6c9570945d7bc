package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Scan;
import io.github.charpanel.lcd.Region;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RulesTest {
    private static final Entry<String> EVEN =
            Entry.digits("Even:").length(1, 4).validate(digits -> Integer.parseInt(digits) % 2 == 0, "That is odd");

    private final List<String> sounds = new ArrayList<>();
    private final Bench bench = Bench.repeating(KeyMap.MEMBRANE);

    @AfterEach
    void noFaults() {
        bench.close();
    }

    @Test
    void aMessageTakesThePromptsPlaceUntilTheNextKeyWhichCounts() {
        Field<String> field = bench.open(EVEN);

        assertThat(bench.type(field, "13#")).isEmpty();
        bench.run(field, Duration.ofSeconds(10));
        assertThat(bench.panel.rows()).containsExactly("That is odd     ", "13              ");

        bench.type(field, "4");
        assertThat(bench.panel.rows()).containsExactly("Even:           ", "134             ");
    }

    @Test
    void onOneRowAMessageGivesTheInputBackAfterTwoSeconds() {
        Field<String> field = bench.open(EVEN.in(Region.of(1, 0, 16)));

        bench.type(field, "13#");
        bench.run(field, Duration.ofMillis(1800));
        assertThat(bench.panel.rows().get(1)).isEqualTo("That is odd     ");
        assertThat(bench.cursor()).isEqualTo("none");

        bench.run(field, Duration.ofMillis(200));
        assertThat(bench.panel.rows().get(1)).isEqualTo("Even:13         ");
        assertThat(bench.cursor()).isEqualTo("blink 1,7");
    }

    @Test
    void lengthComesBeforeTheRulesAndTheRulesComeInOrder() {
        Field<String> field = bench.open(EVEN.validate(digits -> digits.startsWith("9"), "Begin with 9"));

        bench.type(field, "#");
        assertThat(bench.panel.rows().get(0)).isEqualTo("Too short       ");
        bench.type(field, "1#");
        assertThat(bench.panel.rows().get(0)).isEqualTo("That is odd     ");
        bench.type(field, "2#");
        assertThat(bench.panel.rows().get(0)).isEqualTo("Begin with 9    ");
    }

    @Test
    void aFullFieldConfirmsItselfAndLeavesTheNextKeyInTheQueue() throws InterruptedException {
        assertThat(bench.read(EVEN.confirmWhenFull(), "12345")).isEqualTo("1234");

        assertThat(bench.keypad.takeKey()).isEqualTo('5');
    }

    @Test
    void aFullFieldThatBreaksARuleCanBeCorrected() throws InterruptedException {
        assertThat(bench.read(EVEN.confirmWhenFull(), "12356D8")).isEqualTo("1238");
    }

    @Test
    void anInitialValueThatFillsTheFieldWaitsForAKey() throws InterruptedException {
        assertThat(bench.read(EVEN.confirmWhenFull().initial("1234"), "D6")).isEqualTo("1236");
    }

    @Test
    void resetBringsBackTheInitialValueOverWhateverWasShown() {
        Field<String> field = bench.open(EVEN.initial("2"));
        bench.type(field, "4#");
        bench.lcd.show("Saved", "Thank you");

        field.reset();

        assertThat(bench.panel.rows()).containsExactly("Even:           ", "2               ");
        assertThat(bench.type(field, "6#").get(0).value()).contains("26");
    }

    @Test
    void anOptionLeavesTheEntryThatItWasCalledOnAsItWas() throws InterruptedException {
        Entry<String> stricter =
                EVEN.validate(digits -> digits.length() > 1, "Longer").bind(Action.CONFIRM, 'A');

        assertThat(bench.read(EVEN, "2#")).isEqualTo("2");
        assertThat(bench.read(stricter, "2A4A")).isEqualTo("24");
    }

    @Test
    void eachKeySoundsOnceAfterTheGlassShowsIt() {
        bench.type(bench.open(withSounds(EVEN.length(1, 2))), "D135#D#D2#7");

        assertThat(sounds)
                .containsExactly(
                        "buzz ",
                        "click 1",
                        "click 13",
                        "buzz 13",
                        "buzz 13",
                        "click 1",
                        "buzz 1",
                        "click ",
                        "click 2",
                        "click 2",
                        "buzz 2");
    }

    @Test
    void aRepeatThatFindsNothingToDoIsSilent() {
        bench.hold(bench.open(withSounds(EVEN.initial("12"))), 'D', 2000);

        assertThat(sounds).containsExactly("click 1", "click ");
    }

    @Test
    void keysThatTheQueueDroppedAreReported() {
        try (Bench small = new Bench(16, 2, KeyMap.PHONE, keypad -> keypad.queueCapacity(4))) {
            small.board.advance(small.queue("1234"));

            assertThat(small.open(EVEN).poll()).isEmpty();

            assertThat(small.panel.rows()).containsExactly("Keys lost       ", "12              ");
        }
    }

    @Test
    void theWidgetsOwnMessagesCanBeInAnotherLanguage() {
        Entry<Integer> speed =
                Entry.number("Drehzahl", 5, 30).limitMessage("Nur 5 bis 30").keysLostMessage("Tasten verloren");
        try (Bench small = new Bench(16, 2, KeyMap.PHONE, keypad -> keypad.queueCapacity(4))) {
            Field<Integer> field = small.open(speed);

            small.type(field, "4#");
            assertThat(small.panel.rows()).containsExactly("Nur 5 bis 30    ", "4               ");

            small.board.advance(small.queue("*123"));
            field.poll();
            assertThat(small.panel.rows()).containsExactly("Tasten verloren ", "1               ");
        }
    }

    private Entry<String> withSounds(Entry<String> entry) {
        return entry.onAccepted(
                        () -> sounds.add("click " + bench.panel.rows().get(1).strip()))
                .onRejected(() -> sounds.add("buzz " + bench.panel.rows().get(1).strip()));
    }

    @Test
    void aKeyHiddenByAStuckOneIsToldOfBeforeAnythingIsConfirmed() {
        try (Bench stuck = new Bench(16, 2, KeyMap.PHONE, keypad -> keypad.scan(Scan.REVERSAL))) {
            stuck.pad.press('3');
            stuck.board.advance(Duration.ofSeconds(1));
            stuck.keypad.discard();
            Field<String> field = stuck.open(Entry.digits("Code"));

            assertThat(stuck.type(field, "159#")).isEmpty();
            assertThat(stuck.panel.rows()).containsExactly("Keys lost       ", "19              ");

            assertThat(stuck.type(field, "#"))
                    .map(outcome -> outcome.value().orElseThrow())
                    .containsExactly("19");
        }
    }

    @Test
    void clearingEndsTheDoubtAboutLostKeys() {
        try (Bench small = new Bench(16, 2, KeyMap.PHONE, keypad -> keypad.queueCapacity(4))) {
            small.board.advance(small.queue("1234"));
            Field<String> field = small.open(Entry.digits("Code"));
            field.poll();

            assertThat(small.type(field, "*56#"))
                    .map(outcome -> outcome.value().orElseThrow())
                    .containsExactly("56");
        }
    }
}
