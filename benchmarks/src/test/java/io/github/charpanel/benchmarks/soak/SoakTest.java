package io.github.charpanel.benchmarks.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class SoakTest {
    @Test
    void noKeyIsLostOrDoubledAndEveryAccidentIsRepaired() throws InterruptedException {
        try (SoakRig rig = new SoakRig(SoakRig::healing, UnaryOperator.identity())) {
            rig.typeUntil(5_000);

            assertThat(rig.keysTaken).isEqualTo(5_000);
            assertThat(rig.accidents).isGreaterThan(30);
            assertThat(rig.wrongCodes).isZero();
            assertThat(rig.wrongScreens).isZero();
            assertThat(rig.faultyCodes).isZero();
            assertThat(rig.warnings).isGreaterThan(10);
            assertThat(rig.silentErrors).isZero();
        }
    }

    @Test
    void theSoakNoticesAnLcdThatHealsTooSeldom() throws InterruptedException {
        try (SoakRig rig =
                new SoakRig(lcd -> SoakRig.healing(lcd).healEvery(Duration.ofDays(1)), UnaryOperator.identity())) {
            rig.typeUntil(1_000);

            assertThat(rig.wrongScreens).isPositive();
            assertThat(rig.wrongCodes).isZero();
        }
    }

    @Test
    void theSoakNoticesAKeypadThatDoesNotDebounce() throws InterruptedException {
        try (SoakRig rig = new SoakRig(SoakRig::healing, keypad -> keypad.debounce(Duration.ZERO, Duration.ZERO))) {
            rig.typeUntil(200);

            assertThat(rig.wrongCodes).isPositive();
        }
    }
}
