package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.shared.Entries;
import io.github.charpanel.keypad.KeyMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** An open field follows a change of language, and keeps its input. */
class LanguageTest {
    private final Map<String, String> language = new HashMap<>();

    private <T> Entry<T> translated(Entry<T> entry) {
        return Entries.get().withLabels(entry.translate(this::lookUp), this::lookUp);
    }

    private String lookUp(String english) {
        return language.getOrDefault(english, english);
    }

    @Test
    void thePromptAndTheOptionsFollow() {
        try (Bench bench = new Bench(20, 4, KeyMap.PHONE)) {
            Field<String> field = bench.open(translated(Entry.choice("Mode", List.of("Heat", "Cool"))));
            bench.type(field, "8");

            language.putAll(Map.of("Mode", "Art des\nBetriebs", "Heat", "Heizen", "Cool", "Kalt"));
            field.redraw();

            assertThat(bench.rows()).containsExactly("Art des", "Betriebs", " Heizen", ">Kalt");
            assertThat(bench.type(field, "#").get(0).value()).contains("Cool");
        }
    }

    @Test
    void aMessageThatShowsAndTheUnitFollow() {
        try (Bench bench = new Bench()) {
            Field<Integer> field = bench.open(
                    translated(Entry.number("Run", 1, 30).unit(" days").validate(days -> days != 4, "Not four")));
            bench.type(field, "45#");

            language.putAll(Map.of("Max {0}", "Bis {0}", " days", " Tage", "Not four", "Nicht vier"));
            field.redraw();

            assertThat(bench.rows()).containsExactly("Bis 30", "45 Tage");
            bench.type(field, "*#");
            assertThat(bench.rows()).containsExactly("Nicht vier", "4 Tage");
        }
    }

    @Test
    void aPromptThatGrowsLeavesRoomForTheInputOnOneRow() {
        try (Bench bench = new Bench(8, 1, KeyMap.PHONE)) {
            Field<String> field = bench.open(translated(Entry.digits("No ")));

            language.put("No ", "Seriennummer ");
            bench.type(field, "7");

            assertThat(bench.rows()).containsExactly("Serie 7");
        }
    }

    @Test
    void translateIsGivenOnlyTheFieldsOwnWords() {
        List<String> asked = new ArrayList<>();
        try (Bench bench = new Bench()) {
            bench.open(Entry.onOff("Pump").translate(english -> {
                asked.add(english);
                return english;
            }));
        }

        assertThat(asked).isNotEmpty().isSubsetOf("On", "Off");
    }
}
