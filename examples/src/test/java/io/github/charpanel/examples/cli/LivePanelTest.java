package io.github.charpanel.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.charpanel.examples.Run;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The live panel runs in real time, so its user here types as soon as the terminal shows a cue. */
class LivePanelTest {
    private final StringWriter output = new StringWriter();
    private ScriptedTty tty;

    @Test
    void typedKeysReachTheExampleButArrowKeysDoNot() {
        // Delete sends ESC [ 3 ~, whose 3 is no key of the keypad.
        run("please-enter", "q: quit", "\u001B[3~ 7", "[7]", "", "⠉⢩⠃", "q").lines();

        assertThat(output.toString()).doesNotContain("[3]").endsWith("\u001B[?25h");
        assertThat(tty.closed).isTrue();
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
        assertThat(tty.closed).isTrue();
    }

    private Run run(String commandLine, String... script) {
        tty = new ScriptedTty(output, script);
        return new Run.Setting().terminal(tty, output).run(commandLine);
    }
}
