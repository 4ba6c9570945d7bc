package io.github.charpanel.entry;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Controls.Input;
import io.github.charpanel.entry.shared.Entries;
import io.github.charpanel.keypad.NavKey;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A value moves only as far as the person saw it move, and a listener can follow it. */
class TurningTest {
    private static final Entry<Integer> SPEED = Entry.number("Speed", 10, 3200);

    private final List<Integer> heard = new ArrayList<>();
    private final Entry<Integer> volume =
            Entry.number("Volume", 0, 400).initial(5).onChange(heard::add);

    static Stream<Arguments> valuesThatDoNotFit() {
        return Stream.of(
                Arguments.of(SPEED, 4800, "3200"),
                Arguments.of(SPEED, -5, "10"),
                Arguments.of(SPEED.step(100), 4800, "3110"),
                Arguments.of(Entry.number("Heat", 5, 30, 1), new BigDecimal("21.37"), "21.4"),
                Arguments.of(Entry.date("Due"), LocalDate.of(2400, 2, 29), "2199-02-28"),
                Arguments.of(Entry.choice("Baud", List.of(1200, 9600, 115200)), 19200, ">9600"),
                Arguments.of(Entry.choice("Baud", List.of(9600, 1200)), 300, ">1200"),
                Arguments.of(Entry.severalOf("Zones", List.of(1, 2)), Set.of(1, 9), ">[x] 1"),
                Arguments.of(Entry.text("Name").length(0, 4), "Orchard", "Orch"),
                Arguments.of(Entry.digits("Code"), "none", ""));
    }

    @ParameterizedTest
    @MethodSource("valuesThatDoNotFit")
    <T> void anEditStartsAsNearAsItCanToAValueThatDoesNotFit(Entry<T> entry, T value, String row) {
        try (Controls controls = new Controls(Input.KNOB)) {
            controls.open(Entries.get().startingNear(entry, value));

            assertThat(controls.rows().get(1)).isEqualTo(row);
        }
    }

    static Stream<Arguments> slips() {
        return Stream.of(
                Arguments.of(SPEED.initial(500), "500"),
                Arguments.of(SPEED.initial(3200), "3200"),
                Arguments.of(Entry.onOff("Pump").initial(false), "false"),
                Arguments.of(Entry.text("Name").initial("Bed"), "Bed"),
                Arguments.of(
                        Entry.parts("Hour", List.of(Part.number(0, 23)), List::copyOf, List::copyOf)
                                .initial(List.of(23)),
                        "[23]"));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void aDetentJustBeforeThePushDoesNotCount(Entry<?> entry, String value) {
        try (Controls controls = new Controls(Input.KNOB)) {
            Field<?> field = controls.open(entry);
            // The last transition comes at 15 ms.
            controls.knob.turn(1, ofMillis(20), Duration.ZERO);
            controls.bench.run(field, ofMillis(1));
            controls.bench.board.advance(ofMillis(20));

            assertThat(controls.hold(field, NavKey.SELECT, 60).get(0).value())
                    .get()
                    .hasToString(value);
        }
    }

    @ParameterizedTest
    @CsvSource({"30, 1, 07:30", "30, 2, 07:32", "180, 1, 07:30", "180, 2, 07:32", "260, 1, 07:31"})
    void oneDetentDuringOrJustAfterThePushDoesNotCountButATurnDoes(int atMillis, int detents, String row) {
        try (Controls controls = new Controls(Input.KNOB)) {
            Field<LocalTime> field = controls.open(Entry.time("Start").initial(LocalTime.of(7, 30)));
            controls.bench.board.after(
                    ofMillis(atMillis), () -> controls.knob.turn(detents, ofMillis(60), Duration.ZERO));

            controls.hold(field, NavKey.SELECT, 200);
            controls.bench.run(field, ofMillis(200));

            assertThat(controls.rows()).containsExactly("Start", row);
        }
    }

    @Test
    void withoutAccelerationEachDetentIsOneStepAndTheLastBeforeAPushCounts() {
        try (Controls controls = new Controls(Input.KNOB)) {
            Field<Integer> field = controls.open(SPEED.initial(100).withoutAcceleration());

            controls.turn(field, 40, 10);

            assertThat(controls.play(field, "o").get(0).value()).contains(140);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KNOB          | ++-o  | [6, 7, 6]
            KNOB          | ++O   | [6, 7, 5]
            KNOB          | O     | []
            FOUR_BUTTONS  | --<   | [4, 3, 5]
            TWELVE_KEYS   | 180#  | [180]
            KEYS_AND_KNOB | +999# | [6, 5]
            KNOB          | +     | [6, 5]
            """)
    void aListenerHearsEachStepAndTheOldValueUnlessTheNewOneIsConfirmed(Input input, String script, String values) {
        try (Controls controls = new Controls(input);
                Field<Integer> field = controls.open(volume)) {
            controls.play(field, script);
        }

        assertThat(heard).hasToString(values);
    }

    @Test
    void aTimeOutBringsBackTheOldValueEvenIfTheFieldCouldNotHoldIt() {
        try (Controls controls = new Controls(Input.KNOB)) {
            Field<Integer> field = controls.open(Entries.get().startingNear(volume.timeout(ofMillis(500)), 999));

            controls.play(field, "-");
            controls.bench.run(field, ofMillis(600));

            assertThat(heard).containsExactly(399, 999);
        }
    }

    @Test
    void aValueThatBreaksARuleIsNotHeard() {
        try (Controls controls = new Controls(Input.KNOB)) {
            controls.values(volume.validate(level -> level != 6, "Rattles"), "++o");

            assertThat(heard).containsExactly(7);
        }
    }
}
