package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.lcd.Region;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceTest {
    private static final Entry<DayOfWeek> DAY = Entry.choice("Day", List.of(DayOfWeek.values()));

    private final Bench bench = new Bench(16, 4, KeyMap.PHONE);

    @AfterEach
    void noFaults() {
        bench.close();
    }

    @ParameterizedTest
    @CsvSource({"50, 400, 1", "50, 1060, 6", "10, 1060, 1"})
    void aKeyThatIsKeptDownStepsThroughALongChoiceOnAnyKeypad(int options, int millis, int chosen) {
        try (Bench bench = new Bench()) {
            Field<Integer> field = bench.open(
                    Entry.choice("Zone", IntStream.range(0, options).boxed().toList()));

            bench.hold(field, '8', millis);

            assertThat(bench.type(field, "#").get(0).value()).contains(chosen);
        }
    }

    @Test
    void theListScrollsOnlyToKeepTheMarkInView() {
        Field<DayOfWeek> field = bench.open(DAY);

        bench.type(field, "88882");

        assertThat(bench.panel.rows())
                .containsExactly("Day             ", " WEDNESDAY      ", ">THURSDAY       ", " FRIDAY         ");
        assertThat(bench.cursor()).isEqualTo("none");
        assertThat(bench.type(field, "#").get(0).value()).contains(DayOfWeek.THURSDAY);
    }

    @Test
    void steppingGoesRoundAtBothEnds() throws InterruptedException {
        assertThat(bench.read(DAY, "2#")).isEqualTo(DayOfWeek.SUNDAY);
        assertThat(bench.read(DAY.initial(DayOfWeek.SUNDAY), "8#")).isEqualTo(DayOfWeek.MONDAY);
    }

    @Test
    void clearReturnsToTheInitialOption() throws InterruptedException {
        assertThat(bench.read(DAY.initial(DayOfWeek.FRIDAY), "880#")).isEqualTo(DayOfWeek.FRIDAY);
    }

    @Test
    void starCancels() throws InterruptedException {
        assertThat(bench.ask(DAY, "8*").isCancelled()).isTrue();
    }

    @Test
    void withNoPromptTheListHasEveryRow() throws InterruptedException {
        Entry<Integer> baud = Entry.choice("", List.of(9600, 19200), rate -> rate + " baud, 8 bits, no parity");

        assertThat(bench.read(baud, "8#")).isEqualTo(19200);

        assertThat(bench.panel.rows())
                .containsExactly(" 9600 baud, 8 bi", ">19200 baud, 8 b", "                ", "                ");
    }

    @Test
    void aMarkedOptionThatIsTooLongScrollsToItsEndAndRestsThere() {
        try (Bench wide = new Bench(20, 4, KeyMap.PHONE)) {
            Field<String> field =
                    wide.open(Entry.choice("Print", List.of("bracket_left_final_v1", "bracket_left_final_v2", "cup")));
            wide.run(field, Duration.ofSeconds(1));
            wide.type(field, "8");
            List<String> frames = new ArrayList<>();
            List<Long> millis = new ArrayList<>();
            for (int frame = 0; frame < 4; frame++) {
                frames.add(wide.rows().get(2));
                long due = field.deadline();
                millis.add((due - wide.board.clock().now()) / 100_000_000 * 100);
                wide.board.clock().waitUntil(due);
                field.poll();
            }

            assertThat(frames)
                    .containsExactly(
                            ">bracket_left_final_",
                            ">racket_left_final_v",
                            ">acket_left_final_v2",
                            ">bracket_left_final_");
            assertThat(millis).containsExactly(1000L, 200L, 1100L, 1100L);
            assertThat(wide.rows().get(1)).isEqualTo(" bracket_left_final_");
            wide.type(field, "8");
            assertThat(field.deadline()).isEqualTo(Clock.NEVER);
            wide.type(field, "8#");
            assertThat(field.deadline()).isEqualTo(Clock.NEVER);
        }
    }

    @Test
    void aValueIsWrittenAsItsFieldShowsItAndASecretNever() {
        assertThat(Entry.choice("", List.of(1), rate -> rate + " baud").format(2))
                .contains("2 baud");
        assertThat(Entry.onOff("").format(false)).contains("Off");
        assertThat(Entry.text("").format("Hall")).contains("Hall");
        assertThat(Entry.secret("").format(new Secret(new char[] {'1'}))).isEmpty();
        assertThat(List.of(Entry.secret(""), Entry.digits(""), DAY))
                .map(Entry::isSecret)
                .containsExactly(true, false, false);
    }

    @Test
    void onOneRowTheOptionFollowsThePrompt() {
        bench.type(bench.open(DAY.in(Region.of(3, 0, 16))), "8");

        assertThat(bench.panel.rows().get(3)).isEqualTo("Day>TUESDAY     ");
    }
}
