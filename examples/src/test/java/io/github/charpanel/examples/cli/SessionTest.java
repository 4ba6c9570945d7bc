package io.github.charpanel.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedPin;
import io.github.charpanel.examples.Run;
import io.github.charpanel.examples.commands.ExampleCommand;
import io.github.charpanel.examples.options.BoardKind;
import io.github.charpanel.examples.options.Pins;
import io.github.charpanel.examples.rig.Needs;
import io.github.charpanel.examples.rig.Rig;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SessionTest {
    private final StringWriter out = new StringWriter();
    private final SimulatedBoard board = SimulatedBoard.create();

    @Test
    void aSimulatorFaultFailsTheRun() {
        ExampleCommand shorting = command(new Needs().bareBoard(), rig -> {
            rig.board().output("row", 5, true);
            rig.board().output("column", 12, false);
            rig.clock().sleep(Duration.ofSeconds(1));
        });
        shorting.options().keys = "1";

        assertThatThrownBy(() -> run(shorting))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("CONTENTION");
    }

    @Test
    void keysThatAreStillQueuedWhenTheScriptEndsAreNotLost() {
        ExampleCommand slow = command(new Needs().keypad(), rig -> {
            while (true) {
                rig.report("took " + rig.keypad().takeKey());
                rig.clock().sleep(Duration.ofSeconds(5));
            }
        });
        slow.options().keys = "123";

        run(slow);

        assertThat(out.toString().lines()).containsExactly("took 1", "took 2", "took 3");
    }

    @Test
    void anOutputIsOffAfterACrash() {
        List<SimulatedPin.State> states = new ArrayList<>();
        board.pin(26).onChange(states::add);
        ExampleCommand crashing = command(new Needs().output("strike", Pins.of(26)), rig -> {
            rig.output("strike").set(true);
            throw new ArithmeticException();
        });
        crashing.options().board = BoardKind.DIOZERO;

        assertThatThrownBy(() -> run(crashing)).isInstanceOf(ArithmeticException.class);

        assertThat(states).containsExactly(SimulatedPin.State.LOW, SimulatedPin.State.HIGH, SimulatedPin.State.LOW);
    }

    @Test
    void anInterruptEndsQuietlyWithTheKeypadLinesFloating() {
        board.keypad("123", "456", "789", "*0#")
                .rows(5, 6, 13, 19)
                .columns(12, 16, 20)
                .onPins();
        board.after(Duration.ofMillis(300), Thread.currentThread()::interrupt);

        assertThat(Run.on(board, "keys --rows 5,6,13,19 --columns 12,16,20").lines())
                .containsExactly("ready");

        assertThat(IntStream.of(5, 6, 13, 19, 12, 16, 20)
                        .mapToObj(gpio -> board.pin(gpio).state()))
                .containsOnly(SimulatedPin.State.INPUT);
    }

    @Test
    void theBoardClosingByItselfEndsQuietly() {
        board.lcd(16, 2).onPcf8574();
        board.manualClock().schedule(Duration.ofSeconds(1), board::close);

        assertThat(Run.on(board, "stickman").lines()).isEmpty();
    }

    @Test
    void secondsDecideOverAScript() {
        assertThat(Run.of("please-enter --keys 1,2,3 --seconds 2").lines()).endsWith("|12              |");
    }

    private void run(ExampleCommand command) {
        PrintWriter printer = new PrintWriter(out);
        new Session(
                        new Host(
                                InputStream.nullInputStream(),
                                printer,
                                printer,
                                () -> false,
                                Optional::empty,
                                options -> board),
                        command)
                .run();
    }

    private interface Body {
        void run(Rig rig) throws InterruptedException;
    }

    private static ExampleCommand command(Needs needs, Body body) {
        return new ExampleCommand() {
            @Override
            public Needs needs() {
                return needs;
            }

            @Override
            public void run(Rig rig) throws InterruptedException {
                body.run(rig);
            }
        };
    }
}
