package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class IdleTest extends OnBench {
    private Menu menu() {
        return withHome(Item.menu("Service", level(), action("Reset")).lockedBy("1"))
                .idleAfter(ofSeconds(10))
                .sleepAfter(ofSeconds(20));
    }

    @Test
    void theIdleTimeGoesHomeDropsTheEditAndLocks() {
        bench.open(menu());
        bench.type("!!1!!35");

        bench.pass(9.5);
        assertThat(top()).isEqualTo("Level");
        bench.pass(1);
        assertThat(bench.rows()).containsExactly("Home            ", "                ");
        assertThat(bench.glass.cursors()).isEmpty();

        bench.type("!!");
        assertThat(top()).isEqualTo("PIN");
        assertThat(done).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theKeyThatWakesDoesNothingElse(Input input) {
        fit(16, 2, input);
        bench.open(menu());
        bench.pass(19.5);
        assertThat(bench.glass.isBacklightOn()).isTrue();
        bench.pass(1);
        assertThat(bench.glass.isBacklightOn()).isFalse();

        bench.type("!");
        assertThat(bench.glass.isBacklightOn()).isTrue();
        assertThat(top()).isEqualTo("Home");

        bench.type("!");
        assertThat(bench.marked()).isEqualTo("Service →");
    }

    @Test
    void aHomeScreenThatSetsAColourStillSleepsAndClosingLightsIt() {
        OpenMenu menu = bench.open(menu().home(lcd -> lcd.backlightColor(0xFF0000)));

        bench.pass(25);
        assertThat(bench.glass.isBacklightOn()).isFalse();

        menu.close();
        assertThat(bench.glass.isBacklightOn()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"TWELVE_KEYS, 8", "TWELVE_KEYS, #", "THREE_BUTTONS, d", "KNOB, s"})
    void aStuckKeyHoldsOffNeitherTheIdleTimeNorSleepNorAnAlert(Input input, char key) {
        fit(new Bench(16, 2, input, keys -> keys.repeat(ofMillis(500), ofMillis(50))));
        OpenMenu menu = bench.open(
                withHome(Item.menu("More", level())).idleAfter(ofSeconds(2)).sleepAfter(ofSeconds(3)));
        bench.type("!!");

        bench.press(key);
        bench.pass(3.2);
        assertThat(top()).isEqualTo("Home");
        assertThat(bench.glass.isBacklightOn()).isFalse();

        menu.alert("Fire");
        bench.pass(2);
        assertThat(top()).isEqualTo("Fire");
        assertThat(done).isEmpty();
    }

    @Test
    void theTimeThatAnActionTakesIsNotIdleTime() {
        bench.open(withHome(Item.action(
                        "Slow",
                        () -> bench.board.clock().waitUntil(bench.board.clock().after(ofSeconds(15)))))
                .idleAfter(ofSeconds(10)));

        bench.queue("!!");
        bench.pass(24);

        assertThat(bench.marked()).isEqualTo("Slow");
    }

    @Test
    void withNoHomeScreenTheFirstItemIsHomeAndAKeyOnItsWayDoesNotRunIt() {
        bench.open(Menu.of("Menu", action("Reset"), level()).idleAfter(ofSeconds(10)));
        bench.type("v!5");

        bench.pass(10);
        bench.type("!");

        assertThat(bench.marked()).isEqualTo("Reset");
        assertThat(done).isEmpty();
    }

    @Test
    void zeroIsNever() {
        bench.open(withHome(level()).idleAfter(Duration.ZERO).sleepAfter(Duration.ZERO));
        bench.type("!!5");

        bench.pass(Duration.ofDays(400));
        bench.type("!");

        assertThat(done).containsExactly("level 5");
    }
}
