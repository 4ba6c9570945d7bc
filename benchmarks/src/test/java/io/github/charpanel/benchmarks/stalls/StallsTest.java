package io.github.charpanel.benchmarks.stalls;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.benchmarks.stalls.Stalls.Moment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StallsTest {
    @ParameterizedTest
    @EnumSource(names = {"MATRIX", "BUTTONS", "KNOB"})
    void withStampedEdgesAtMostOneCodeInAHundredIsRefusedWithoutNeedOrWrongInSilence(Input input) {
        for (Moment moment : Moment.values()) {
            if (input == Input.MATRIX && moment == Moment.INSIDE_A_SCAN) {
                continue;
            }
            for (int millis : Stalls.MILLIS) {
                Tally tally = Stalls.measure(input, moment, millis, 100);

                assertThat(tally.needless)
                        .as("needless, %s, %d ms", moment, millis)
                        .isLessThanOrEqualTo(1);
                assertThat(tally.silent).as("silent, %s, %d ms", moment, millis).isLessThanOrEqualTo(1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 50, 100, 150, 200, 300, 500})
    void aStallInsideAScanOfAMatrixIsRarelySilentAndWarnsWithoutEvidenceOnlyFromTheThresholdOn(int millis) {
        Tally tally = Stalls.measure(Input.MATRIX, Moment.INSIDE_A_SCAN, millis, 500);

        assertThat(tally.silent).isLessThanOrEqualTo(5);
        assertThat(tally.needless).isLessThanOrEqualTo(millis < 200 ? 5 : 100);
        assertThat(tally.caught).isGreaterThanOrEqualTo(millis < 100 ? 0 : 50);
    }

    @Test
    void theCountNoticesEachKindOfErrorOnPolledPins() {
        Tally whileTyping = Stalls.measure(Input.POLLED_MATRIX, Moment.BETWEEN_KEYS, 200, 50);

        assertThat(whileTyping.needless).isPositive();
        assertThat(whileTyping.caught).isPositive();
        assertThat(Stalls.measure(Input.POLLED_MATRIX, Moment.IDLE, 500, 50).silent)
                .isPositive();
    }
}
