package io.github.charpanel.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.terminal.live.Tty;
import io.github.charpanel.examples.Run;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The live panel runs in real time, so its user here types as soon as the terminal shows a cue. */
class LivePanelTest {
    private final StringWriter output = new StringWriter();
    private final Deque<String> cuesAndKeys = new ArrayDeque<>();
    private final Deque<Character> typed = new ArrayDeque<>();
    private boolean restored;

    private final Tty tty = new Tty() {
        @Override
        public Extent extent() {
            return new Extent(80, 24);
        }

        @Override
        public boolean hasKeyboard() {
            return true;
        }

        @Override
        public int read(Duration timeout) {
            if (!cuesAndKeys.isEmpty() && output.toString().contains(cuesAndKeys.element())) {
                cuesAndKeys.remove();
                cuesAndKeys.remove().chars().forEach(key -> typed.add((char) key));
            }
            if (typed.isEmpty()) {
                Clock.system().park(Clock.system().after(timeout));
                return NO_KEY;
            }
            return typed.remove();
        }

        @Override
        public void close() {
            restored = true;
        }
    };

    @Test
    void typedKeysReachTheExampleButArrowKeysDoNot() {
        // Delete sends ESC [ 3 ~, whose 3 is no key of the keypad.
        run("please-enter", "q: quit", "\u001B[3~ 7", "[7]", "", "⠉⢩⠃", "q").lines();

        assertThat(output.toString()).doesNotContain("[3]").endsWith("\u001B[?25h");
        assertThat(restored).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"12+7=, 19", "1.5*8/2-9=, -3"})
    void theCalculatorTakesTheKeyboardsSignsAndSaysWhatItsLettersDo(String keys, String result) {
        run("calculator", "A: +  B: -", keys, "result: ", "q").lines();

        assertThat(output.toString()).contains("result: " + result);
    }

    @Test
    void linesCanBeTypedBelowThePanel() {
        run("show -", "> _", "quix\u007Ft\rhi\tthere\r\u0004").lines();

        assertThat(output.toString()).contains("> quit", "hi              ", "there           ");
    }

    @Test
    void theTerminalIsRestoredAfterAnError() {
        assertThat(run("show --controller st7032 --backpack mjkdz hi").error()).contains("st7032");
        assertThat(restored).isTrue();
    }

    private Run run(String commandLine, String... script) {
        cuesAndKeys.addAll(List.of(script));
        return new Run.Setting().terminal(tty, output).run(commandLine);
    }
}
