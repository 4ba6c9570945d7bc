package io.github.charpanel.board.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.panel.Panel;
import io.github.charpanel.panel.Wiring;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RunningProgramTest {
    private final TestPanel test = TestPanel.open(Wiring.parse("size = 8x2"));
    private final Panel panel = test.panel();

    @AfterEach
    void close() {
        test.close();
    }

    private void askForEver() throws InterruptedException {
        for (String last = ""; ; ) {
            last = Entry.digits("Was " + last)
                    .timeout(Duration.ofHours(1))
                    .read(panel.lcd(), panel.keypad())
                    .orElse("late");
        }
    }

    @Test
    void aTestPlaysKeysLooksAndPlaysMore() {
        test.start(this::askForEver);
        assertThat(test.rows()).containsExactly("Was     ", "        ");

        test.play("12");
        assertThat(test.rows()).containsExactly("Was     ", "12      ");

        test.play("#3");
        assertThat(test.rows()).containsExactly("Was 12  ", "3       ");

        test.advance(Duration.ofMinutes(61));
        assertThat(test.rows()).containsExactly("Was late", "        ");
    }

    @Test
    void aFailedAssertionOfTheProgramsFailsTheCallThatRanIt() {
        test.start(() -> assertThat(panel.keypad().takeKey()).as("the key").isEqualTo('1'));

        assertThatThrownBy(() -> test.play("2"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("the key");
    }

    @Test
    void anExceptionFailsTheTestEvenWhileClosing() {
        IOException full = new IOException("disk full");
        test.start(() -> {
            try {
                askForEver();
            } catch (InterruptedException stopped) {
                throw full;
            }
        });

        assertThatThrownBy(test::close).isInstanceOf(AssertionError.class).hasCause(full);
        assertThat(test.board().claims()).isEmpty();
    }

    @Test
    void closingLetsTheProgramTidyUpOnItsPanel() {
        test.start(() -> {
            try {
                askForEver();
            } finally {
                panel.lcd().show("Bye");
            }
        });

        test.close();

        assertThat(test.rows()).startsWith("Bye     ");
    }

    @Test
    void aProgramThatIgnoresTheInterruptEndsWithItsKeypad() {
        test.start(() -> {
            try {
                panel.keypad().take();
            } catch (InterruptedException ignored) {
                panel.keypad().take();
            }
        });

        test.close();

        assertThat(test.board().claims()).isEmpty();
    }

    @Test
    void timeGoesOnAfterTheProgramAndAnotherMayStart() {
        test.start(() -> panel.keypad().takeKey());
        assertThatIllegalStateException().isThrownBy(() -> test.start(this::askForEver));
        long before = test.board().clock().now();

        test.play("1,,");
        assertThat(Duration.ofNanos(test.board().clock().now() - before)).isGreaterThan(Duration.ofSeconds(3));

        test.start(this::askForEver);
        test.play("7");
        assertThat(test.rows()).endsWith("7       ");
    }
}
