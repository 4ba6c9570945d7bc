package io.github.charpanel.menu;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** After a stall of the whole program, the menu may run before the keypad does. */
class LateKeysTest extends OnBench {
    private final List<Integer> numbers = IntStream.range(0, 50).boxed().toList();

    @Test
    void aKeyThatCameUpDuringTheStallScrollsNoFurther() {
        OpenMenu menu = bench.open(Item.list("Numbers", () -> numbers, number -> action("Item " + number)));
        bench.type("!");
        bench.press('8');
        bench.pass(0.55);
        bench.board.after(ofMillis(5), () -> bench.release('8'));

        bench.board.manualClock().stall(ofMillis(2000));
        menu.step();

        assertThat(bench.marked()).isEqualTo("Item 1");
    }
}
