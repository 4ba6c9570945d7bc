package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.charpanel.entry.Controls.Input;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralTest {
    private static final Entry<Set<String>> DAYS =
            Entry.severalOf("Days", List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"));

    @ParameterizedTest
    @CsvSource({"TWELVE_KEYS, #88#222#", "SIXTEEN_KEYS, #BB#AAA#", "THREE_BUTTONS, o--o+++o", "KNOB, o++o---o"})
    void aConfirmationTicksAnOptionAndOnTheLastLineEndsTheEntry(Input input, String script) {
        try (Controls controls = new Controls(input)) {
            List<Set<String>> values = controls.values(DAYS.initial(Set.of("Sun", "Mon")), script);

            assertThat(values).hasToString("[[Wed, Sun]]");
            assertThat(controls.rows()).containsExactly("Days", ">Done");
        }
    }

    @Test
    void eachOptionShowsItsBoxAndClearingReturnsToTheInitialSet() {
        try (Controls controls = new Controls(Input.TWELVE_KEYS, 20, 4)) {
            Field<Set<String>> field = controls.open(DAYS.initial(Set.of("Wed")));

            controls.play(field, "8#");
            assertThat(controls.rows()).containsExactly("Days", " [ ] Mon", ">[x] Tue", " [x] Wed");
            controls.play(field, "0");
            assertThat(controls.rows()).containsExactly("Days", ">[ ] Mon", " [ ] Tue", " [x] Wed");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                          | None
            Sat Sun                     | Sat,Sun
            Mon Tue Wed Thu Fri         | Mon-Fri
            Sun Mon Tue Wed Fri         | Mon-Wed,Fri,Sun
            Mon Tue Wed Thu Fri Sat Sun | All
            """)
    void aSetIsSummedUpForARow(String days, String summary) {
        assertThat(DAYS.format(days.isEmpty() ? Set.of() : Set.of(days.split(" "))))
                .contains(summary);
    }

    @Test
    void optionsMustDifferAndHoldTheInitialValue() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Entry.severalOf("Zones", List.of(1, 2, 1)))
                .withMessageContaining("twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DAYS.initial(Set.of("Noon")))
                .withMessageContaining("Noon is not one of the options");
    }
}
