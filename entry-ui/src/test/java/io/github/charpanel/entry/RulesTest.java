package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.lcd.Region;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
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
    void eachKeySoundsOnceAfterTheDisplayShowsIt() {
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

    @Test
    void everyWordOfTheWidgetsOwnCanBeTranslated() {
        Map<String, String> german = Map.of("Max {0}", "{0} ist Maximum", "On", "Ein");
        UnaryOperator<String> marked = english -> german.getOrDefault(english, "[" + english + "]");
        Field<Integer> number =
                bench.open(Entry.number("", 10, 30).step(5).translate(marked).prompt("Zahl"));
        List<String> said = new ArrayList<>();
        for (String keys : List.of("#", "4#", "0#", "0", "*12#", "B")) {
            bench.type(number, keys);
            said.add(bench.rows().get(0));
        }
        number.handle(KeyEvent.overflow(bench.board.clock().now()));
        said.add(bench.rows().get(0));
        for (Entry<?> entry : List.of(EVEN, Entry.time("Zeit"))) {
            bench.type(bench.open(entry.translate(marked)), "#");
            said.add(bench.rows().get(0));
        }

        assertThat(String.join("", said))
                .isEqualTo("[No number][Min 10]30 ist Maximum[Too long][Steps of 5][Wrong key][Keys lost]"
                        + "[Too short][Too short]");
        bench.type(bench.open(Entry.onOff("").translate(german::get)), "8");
        assertThat(bench.rows()).containsExactly(" Off", ">Ein");
    }

    @Test
    void aSlowRuleUsesUpNeitherItsMessageNorTheTimeOut() {
        Field<String> field = bench.open(Entry.digits("Code ")
                .in(Region.of(0, 0, 16))
                .timeout(Duration.ofMillis(2500))
                .validate(digits -> slowly(false), "Unknown"));

        bench.queue("1#");
        bench.board.after(Duration.ofSeconds(3), () -> bench.pad.type("2"));
        assertThat(bench.run(field, Duration.ofMillis(5000))).isEmpty();
        assertThat(bench.rows().get(0)).isEqualTo("Unknown");

        assertThat(bench.run(field, Duration.ofMillis(300))).isEmpty();
        assertThat(bench.rows().get(0)).isEqualTo("Code 12");
        assertThat(bench.run(field, Duration.ofMillis(500))).singleElement().hasToString("timed out");
    }

    @Test
    void onOneRowTheMessageOfARuleThatTookThreeSecondsStaysForTwo() {
        try (Bench small = new Bench(16, 1, KeyMap.PHONE)) {
            Field<String> field = small.open(Entry.digits("Code ")
                    .validate(
                            digits -> {
                                small.board.advance(Duration.ofSeconds(3));
                                return false;
                            },
                            "Unknown"));
            small.type(field, "1#");

            small.run(field, Duration.ofMillis(1_900));
            assertThat(small.rows()).containsExactly("Unknown");
            small.run(field, Duration.ofMillis(200));
            assertThat(small.rows()).containsExactly("Code 1");
        }
    }

    private boolean slowly(boolean answer) {
        bench.board.advance(Duration.ofSeconds(3));
        return answer;
    }

    private Entry<String> withSounds(Entry<String> entry) {
        return entry.onAccepted(
                        () -> sounds.add("click " + bench.panel.rows().get(1).strip()))
                .onRejected(() -> sounds.add("buzz " + bench.panel.rows().get(1).strip()));
    }
}
