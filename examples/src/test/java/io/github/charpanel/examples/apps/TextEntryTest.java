package io.github.charpanel.examples.apps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.examples.Run;
import org.junit.jupiter.api.Test;

class TextEntryTest {
    @Test
    void tapsSpellAWordInCapitals() {
        assertThat(Run.of("text-entry --keys 4433555,555666#").lines())
                .containsExactly("entered: HELLO", "|Text:           |", "|HELLO           |");
    }

    @Test
    void smallLettersSpacesPunctuationAndBackspaceAreReachable() {
        assertThat(Run.of("text-entry --keys '44{down 0},{up 0}4441102*8#'").lines())
                .startsWith("entered: Hi, t");
    }

    @Test
    void theKeyAfterAConfirmationBeginsTheNextText() {
        assertThat(Run.of("text-entry --keys 2#33##4").lines())
                .containsExactly("entered: A", "entered: E", "entered: ", "|Text:           |", "|G               |");
    }

    @Test
    void aHeldStarGoesOnDeleting() {
        assertThat(Run.of("text-entry --keys '23456{down *},{up *}8#'").lines()).startsWith("entered: T");
    }
}
