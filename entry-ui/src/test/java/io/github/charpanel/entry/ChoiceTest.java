package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.lcd.Region;
import java.time.DayOfWeek;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ChoiceTest {
    private static final Entry<DayOfWeek> DAY = Entry.choice("Day", List.of(DayOfWeek.values()));

    private final Bench bench = new Bench(16, 4, KeyMap.PHONE);

    @AfterEach
    void noFaults() {
        bench.close();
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
    void onOneRowTheOptionFollowsThePrompt() {
        bench.type(bench.open(DAY.in(Region.of(3, 0, 16))), "8");

        assertThat(bench.panel.rows().get(3)).isEqualTo("Day>TUESDAY     ");
    }
}
