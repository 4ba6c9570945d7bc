package io.github.charpanel.lcd.scroll;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScrollTest {
    @Test
    void aTextPausesAtBothEndsAndJumpsBack() {
        Scroll scroll = Scroll.of(3);

        assertThat(LongStream.range(0, 11).mapToInt(scroll::offset)).containsExactly(0, 0, 0, 0, 1, 2, 3, 3, 3, 3, 0);
        assertThat(scroll.stepsToEnd()).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"-2,3,1", "0,3,1", "1,3,1", "5,3,1", "5,0,1", "4,2,6"})
    void theNextStepIsTheFirstThatMovesOrBeginsARound(int hidden, int pause, int returnSteps) {
        Scroll scroll = new Scroll(hidden, pause, returnSteps);
        for (long step = 0; step < 3 * scroll.period(); step++) {
            long next = step + 1;
            while (scroll.offset(next) == scroll.offset(step) && next % scroll.period() != 0) {
                next++;
            }
            assertThat(scroll.nextStep(step)).as("after %d", step).isEqualTo(next);
        }
    }
}
