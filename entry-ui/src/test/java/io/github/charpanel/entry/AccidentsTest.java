package io.github.charpanel.entry;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.entry.Mishap.Ending;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever befalls the keypad while a code is typed, what is confirmed is that code, or the person was told first, as far as the keypad can know. */
class AccidentsTest {
    /** {@code -Dseeds=10000} makes a long search of it. */
    private static final int SEEDS = Integer.getInteger("seeds", 600);

    /** A reset that a short hides, shorts that end or begin with a key, and a stall that ends under one. */
    @ParameterizedTest
    @ValueSource(ints = {2043, 2345, 2495, 2844, 3635, 7989, 11553})
    void rareAccidentsThatLeaveEvidenceConfirmNothingUntold(int seed) {
        try (Mishap mishap = new Mishap(seed)) {
            assertThat(mishap.play()).as("%s", mishap).isIn(Ending.TOLD, Ending.NOT_CONFIRMED);
        }
    }

    @Test
    void aConfirmedValueIsWhatWasTypedOrThePersonWasToldFirst() {
        List<Ending> endings = new ArrayList<>();
        List<String> wrong = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            try (Mishap mishap = new Mishap(seed)) {
                Ending ending = mishap.play();
                endings.add(ending);
                if (ending == Ending.WRONG || ending == Ending.FALSE_ALARM) {
                    wrong.add("seed " + seed + ", " + ending + ": " + mishap);
                }
            }
        }

        assertThat(wrong).isEmpty();
        // Neither warning of everything nor harmless accidents would prove anything.
        assertThat(endings).filteredOn(Ending.RIGHT::equals).hasSizeGreaterThan(SEEDS / 5);
        assertThat(endings).filteredOn(Ending.TOLD::equals).hasSizeGreaterThan(SEEDS / 5);
        assertThat(endings).filteredOn(Ending.TRACELESS::equals).hasSizeLessThan(SEEDS / 50);
    }
}
