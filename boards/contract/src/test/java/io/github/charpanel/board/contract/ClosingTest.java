package io.github.charpanel.board.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedPin.State;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Closing leaves the machine safe, on every board. */
@ParameterizedClass
@EnumSource(Platform.class)
class ClosingTest {
    private final SimulatedBoard wires = SimulatedBoard.create();
    private final List<Throwable> refusals = new ArrayList<>();
    private final Board board;
    private final Pin heater;

    ClosingTest(Platform platform) {
        board = platform.open(wires);
        heater = board.output("heater", 26, true);
    }

    @Test
    void theLevelThatAClosingActionGivesAPinIsItsLast() {
        board.beforeClose(() -> onAnotherThread(() -> heater.drive(true)));
        board.beforeClose(() -> onAnotherThread(heater::release));
        board.beforeClose(() -> heater.drive(false));

        board.close();

        assertThat(wires.pin(26).state()).isEqualTo(State.LOW);
        assertThat(refusals).hasSize(2).allMatch(e -> e instanceof DeviceException fault && fault.isBoardClosed());
    }

    @Test
    void anActionMayStillLeaveAPinToAnotherThread() {
        board.beforeClose(() -> onAnotherThread(() -> heater.drive(false)));

        board.close();

        assertThat(wires.pin(26).state()).isEqualTo(State.LOW);
    }

    @Test
    void nothingThatAnActionThrowsSkipsTheRest() {
        board.beforeClose(() -> heater.drive(false));
        board.beforeClose(() -> sneak(new IOException("thrown by the test")));
        board.beforeClose(() -> sneak(new StackOverflowError("thrown by the test")));

        board.close();

        assertThat(wires.pin(26).state()).isEqualTo(State.LOW);
        assertThat(wires.claims()).isEmpty();
    }

    private void onAnotherThread(Runnable work) {
        refusals.add(CompletableFuture.supplyAsync(() -> catchThrowable(work::run), task -> new Thread(task).start())
                .join());
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void sneak(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
