package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.charpanel.entry.shared.Entries;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A value as text to store, and back. */
class TextFormTest {
    private static final Entry<?> HEAT =
            Entry.number("Heat", 5, 30, 1).step(0.5).unit("°C");
    private static final Entry<?> DAY = Entry.choice("Day", List.of(DayOfWeek.values()), day -> "Tag");
    private static final Entry<?> DAYS = Entry.severalOf("Days", List.of(DayOfWeek.values()));
    private static final Entry<?> ALARM = Entry.parts(
            "Alarm",
            List.of(Part.number(1, 12).followedBy(" h "), Part.oneOf(List.of("AM", "PM"))),
            List::copyOf,
            List::copyOf);

    static Stream<Arguments> forms() {
        return Stream.of(
                arguments(Entry.digits("Code"), "007", "007"),
                arguments(Entry.text("Name"), " Rosé, 2 ", " Rosé, 2 "),
                arguments(Entry.steppedText("Name", "AB"), "ABBA", "ABBA"),
                arguments(Entry.password("Key"), "a\\\"# ~", "a\\\"# ~"),
                arguments(Entry.number("Offset", -9, 9), "+5.0", "5"),
                arguments(Entry.number("Offset", -9, 9), "-0", "0"),
                arguments(HEAT, "21.50", "21.5"),
                arguments(HEAT, "21", "21.0"),
                arguments(Entry.onOff("Pump"), "Yes", "on"),
                arguments(Entry.onOff("Pump"), "OFF", "off"),
                arguments(DAY, "friday", "FRIDAY"),
                arguments(Entry.choice("Unit", List.of("mW", "MW")), "MW", "MW"),
                arguments(DAYS, "friday,MONDAY", "MONDAY, FRIDAY"),
                arguments(DAYS, "", ""),
                arguments(Entry.severalOf("Odd", List.of("a, b", "a", "c\\")), "c\\\\,a\\, b", "a\\, b, c\\\\"),
                arguments(Entry.time("Start"), "7:30", "07:30"),
                arguments(Entry.date("Due"), "2024-2-29", "2024-02-29"),
                arguments(Entry.ipv4("Address"), "192.168.001.010", "192.168.1.10"),
                arguments(ALARM, "7 1", "07 1"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    <T> void eachValueHasOneTextInEveryLanguage(Entry<T> english, String written, String stored) {
        Entry<T> entry = Entries.get().withLabels(english.translate(word -> "?"), label -> "?");

        T value = Entries.get().fromText(entry, written);

        assertThat(Entries.get().toText(entry, value)).isEqualTo(stored);
        assertThat(Entries.get().fromText(english, stored)).isEqualTo(value);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments(HEAT, "31", "31 is out of range; give 5 to 30"),
                arguments(HEAT, "21.3", "Steps of 0.5"),
                arguments(HEAT, "21.55", "1 decimals"),
                arguments(HEAT, "21,5", "is no number"),
                arguments(HEAT, "1e999999999", "is no number"),
                arguments(Entry.number("Even", 0, 9).validate(number -> number % 2 == 0, "Odd"), "3", "Odd"),
                arguments(Entry.digits("Code"), "12x", "only the digits"),
                arguments(Entry.text("Name").length(2, 3), "A", "Too short"),
                arguments(Entry.text("Name").length(2, 3), "ABCD", "at most 3"),
                arguments(Entry.text("Name"), "A\tB", "U+0009"),
                arguments(DAY, "Tag", "not one of the options [MONDAY,"),
                arguments(DAYS, "MONDAY, NEVER", "NEVER is not one of"),
                arguments(Entry.time("Start"), "24:00", "give 0 to 23"),
                arguments(Entry.time("Start"), "7:30:15", "the form 00:00"),
                arguments(Entry.date("Due"), "2023-02-29", "give 1 to 28"),
                arguments(Entry.ipv4("Address"), "localhost", "does not have the form"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void textThatAFieldWouldRefuseIsRefusedWithTheReason(Entry<?> entry, String text, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Entries.get().fromText(entry, text))
                .withMessageContaining(reason);
    }

    @Test
    void nothingIsRoundedOrDropped() {
        Entry<Integer> speed = Entry.number("Speed", 0, 9);

        assertThat(Entries.get().toText(speed, 4800)).isEqualTo("4800");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Entries.get().toText(Entry.time("Start"), LocalTime.of(7, 30, 15)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Entries.get().toText(Entry.severalOf("Zones", List.of(1)), Set.of(2)));
    }

    @Test
    void secretsAndOptionsWithoutANameOfTheirOwnHaveNoText() {
        List<Entry<?>> entries = List.of(
                Entry.secret("PIN"),
                Entry.choice("Thing", List.of(new Object()), thing -> "Thing"),
                Entry.choice("One", List.of(1, "1")));

        assertThat(entries)
                .allSatisfy(entry -> assertThatIllegalStateException()
                        .isThrownBy(() -> Entries.get().fromText(entry, "1")));
    }
}
