package io.github.charpanel.menu;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.NavKey;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArgumentsTest extends OnBench {
    private static final String LONG = "x".repeat(1001);

    @Test
    void anOptionThatMeansNothingIsRefusedAtOnce() {
        assertThatIllegalStateException().isThrownBy(level()::confirmed).withMessageContaining("Level");
        assertThatIllegalStateException()
                .isThrownBy(() -> Item.value("Water", () -> 1).lockedBy("1"))
                .withMessageContaining("Water");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Item.menu("Service").lockedBy("12x4"))
                .withMessage("The PIN of \"Service\" must be 1 to 32 digits");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> withHome().idleAfter(ofSeconds(-1)))
                .withMessageContaining("PT-1S");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> withHome().lockout(0, ofSeconds(1)))
                .withMessageContaining("0 tries");
    }

    @Test
    void keysThatCannotWorkAMenuAreRefused() {
        try (Keypad<NavKey> knob = Keypad.knob(bench.board, 7, 8).open()) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> withHome().open(bench.lcd, knob))
                    .withMessageContaining("push switch");
        }
    }

    @Test
    void textsListsAndAlertsHaveLimits() {
        OpenMenu menu = bench.open(
                Item.value("Long", () -> LONG),
                Item.list("Many", () -> Collections.nCopies(100_001, "a"), this::action));
        bench.type("v!");
        assertThat(bench.errors)
                .extracting(Throwable::getMessage)
                .containsExactly(
                        "The value of \"Long\" has 1001 characters; the limit is 1000",
                        "The menu \"Many\" has 100001 items; the limit is 100000");

        assertThatIllegalArgumentException().isThrownBy(() -> action(LONG)).withMessageContaining("limit is 1000");
        assertThatIllegalArgumentException().isThrownBy(() -> menu.alert(LONG)).withMessageContaining("limit is 1000");
        IntStream.range(0, 100).forEach(number -> menu.alert("Alarm " + number));
        assertThatIllegalStateException().isThrownBy(() -> menu.alert("Fire")).withMessageContaining("100 alerts");
    }

    @Test
    void menusThatNestForEverStopAtALimit() {
        bench.open(folder(1));

        bench.type("!".repeat(100));

        assertThat(bench.marked()).isEqualTo("100 Not now");
    }

    private static Item folder(int depth) {
        return Item.list(String.valueOf(depth), () -> List.of(depth + 1), ArgumentsTest::folder);
    }
}
