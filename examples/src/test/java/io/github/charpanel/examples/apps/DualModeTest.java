package io.github.charpanel.examples.apps;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedButton;
import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.examples.Run;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DualModeTest {
    private static final String BLANK = "|                |";

    @Test
    void printWritesTheSwitchesCodeOverWhatIsThere() {
        assertThat(screen("{switches 48}{print}{switches 6F}{print}{back}{switches 69}{print}"))
                .containsExactly("|Hi              |", BLANK);
    }

    @Test
    void inKeypadModePrintWritesTheKeyThatIsHeld() {
        assertThat(screen("{mode}{down 7}{print}{up 7}")).containsExactly("|7               |", BLANK);
    }

    @Test
    void eachModeIgnoresTheOthersInput() {
        assertThat(
                        screen(
                                "{switches 41}{down 1}{print}{up 1}{mode}2{print}{down 3}{down 4}{print}{up 4}{up 3}{mode}{print}"))
                .containsExactly("|A4A             |", BLANK);
    }

    @Test
    void theCursorRunsOverTheWholeScreenAndRound() {
        assertThat(screen("{switches DF}{back}{print}{switches 41}{print}" + "{forward}".repeat(14) + "{print}{print}"))
                .containsExactly("|A              A|", "|A              °|");
    }

    @Test
    void clearBlanksTheScreenAndReturnsTheCursor() {
        assertThat(screen("{switches 41}{print}{print}{clear}{switches 42}{print}"))
                .containsExactly("|B               |", BLANK);
    }

    @Test
    void aBusyLcdStillGetsWhatWasSelectedWhenPrintWasPressed() {
        StringBuilder script = new StringBuilder();
        "123456".chars().forEach(digit -> script.append("{switches 4%c}{print}".formatted(digit)));
        script.append("{mode}");
        "12345".chars().forEach(key -> script.append("{down %c}{print}{up %<c}".formatted(key)));

        assertThat(Run.of("dual-mode --i2c-clock 10000 --heal 500 --keys '" + script + "'")
                        .lines())
                .containsExactly("|ABCDEF12345     |", BLANK);
    }

    @Test
    void keysThatWereNeverPrintedDoNotCrowdOutTheOneThatIsHeld() {
        assertThat(screen("{mode}" + "1".repeat(200) + "{down 7}{print}{print}{up 7}"))
                .containsExactly("|77              |", BLANK);
    }

    @Test
    void aHeldButtonPrintsOnceAndBlocksNoOther() {
        assertThat(screen("{switches 41}{down print},,{forward}{up print}{print}"))
                .containsExactly("|A A             |", BLANK);
    }

    @Test
    void mashedBouncingButtonsPrintOnceForEachPress() {
        SimulatedBoard board =
                SimulatedBoard.builder().gpios(IntStream.range(0, 40).toArray()).open();
        SimulatedLcd panel = board.lcd(16, 2).onPcf8574(1, 0x27);
        board.keypad("123", "456", "789", "*0#")
                .rows(5, 6, 13, 19)
                .columns(12, 16, 20)
                .onPins();
        board.button(30).press();
        board.button(36).press();
        Random random = new Random(5);
        List<SimulatedButton> buttons =
                IntStream.of(22, 23, 24).mapToObj(board::button).toList();
        for (int round = 0; round < 20; round++) {
            for (SimulatedButton button : buttons) {
                // Back and forward cancel out, and come after print, while it is still down and bouncing.
                long at = 1000 + 200L * round + (button.equals(buttons.get(0)) ? 0 : 30 + random.nextInt(10));
                Duration bounce = Duration.ofMillis(random.nextInt(15));
                board.after(Duration.ofMillis(at), () -> button.press(bounce));
                board.after(Duration.ofMillis(at + 60 + random.nextInt(30)), () -> button.release(bounce));
            }
        }

        Run run = Run.on(
                board,
                "dual-mode --seconds 6 --rows 5,6,13,19 --columns 12,16,20 --switches 30,31,32,33,34,35,36,37 --mode 21 --print 22 --back 23 --forward 24 --clear 25");

        assertThat(run.lines()).isEmpty();
        assertThat(panel.rows()).containsExactly("AAAAAAAAAAAAAAAA", "AAAA            ");
        assertThat(panel.cursors()).singleElement().matches(cell -> cell.row() == 1 && cell.column() == 4);
    }

    private static List<String> screen(String script) {
        return Run.of("dual-mode --keys '" + script + "'").lines();
    }
}
