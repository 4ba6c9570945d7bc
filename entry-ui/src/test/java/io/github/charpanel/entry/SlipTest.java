package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.editors.Editor;
import io.github.charpanel.entry.keys.Step;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A detent that slips by as the knob is pushed leaves no trace, not even in what later keys do. */
class SlipTest {
    private static final Map<String, Entry<?>> ENTRIES = Map.of(
            "signed", Entry.number("Offset", -1, 30).initial(2),
            "number", Entry.number("Speed", 0, 99),
            "address", Entry.ipv4("Address"),
            "text", Entry.text("Name"),
            "code", Entry.digits("Code"));

    @ParameterizedTest
    @CsvSource({"signed, _0, 1", "number, 123, ''", "address, 192, ''", "address, 1, 2", "code, 12, 3", "text, 2, 2"})
    void aPushWithASlipIsLikeOneWithout(String entry, String before, String after) {
        assertThat(play(entry, before, true, after)).isEqualTo(play(entry, before, false, after));
    }

    @Test
    void digitsThatWereToBeReplacedAfterLostKeysStillAre() {
        Editor<String> editor = Entry.digits("Code").definition.newEditor();
        editor.load("The code", "12");
        editor.replaceOnTyping();
        Runnable undo = editor.checkpoint();
        editor.step(new Step(1, 0));

        undo.run();
        editor.type('3', 0);

        assertThat(editor.value()).isEqualTo("3");
    }

    private static List<Object> play(String entry, String before, boolean slips, String after) {
        try (Controls controls = new Controls(Controls.Input.KEYS_AND_KNOB)) {
            Field<?> field = controls.open(Objects.requireNonNull(ENTRIES.get(entry)));
            controls.bench.type(field, before);
            if (slips) {
                controls.knob.turn(1, Duration.ofMillis(8), Duration.ZERO);
                controls.bench.board.advance(Duration.ofMillis(15));
            }
            int outcomes = controls.play(field, "o" + after).size();
            return List.of(outcomes, controls.rows(), controls.bench.cursor());
        }
    }
}
