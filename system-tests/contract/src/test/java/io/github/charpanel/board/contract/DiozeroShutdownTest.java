package io.github.charpanel.board.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.diozero.DiozeroBoard;
import io.github.charpanel.board.simulator.SimulatedBoard;
import io.github.charpanel.board.simulator.SimulatedPin.State;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DiozeroShutdownTest {
    private final SimulatedBoard wires = SimulatedBoard.create();
    private final DiozeroStandIn factory = DiozeroStandIn.over(wires);
    private final DiozeroBoard board = DiozeroBoard.open(factory);

    @AfterEach
    void close() {
        board.close();
        wires.close();
    }

    @Test
    void closingTheFactoryClosesTheBoardFirst() {
        Pin line = board.input("row", 7, Pull.UP);
        Pin strike = board.output("strike", 8, true);
        board.beforeClose(() -> strike.drive(false));
        line.drive(false);

        factory.close();

        assertThat(wires.pin(7).state()).isEqualTo(State.INPUT);
        assertThat(wires.pin(8).state()).isEqualTo(State.LOW);
        List<ThrowingCallable> uses =
                List.of(line::read, () -> board.beforeClose(() -> {}), () -> DiozeroBoard.open(factory));
        assertThat(uses)
                .allSatisfy(use -> assertThatThrownBy(use)
                        .isInstanceOfSatisfying(
                                DeviceException.class,
                                fault -> assertThat(fault.isBoardClosed()).isTrue()));
    }

    @Test
    void aClosedBoardLeavesItsFactoryToTheNext() {
        board.output("lamp", 7, false);
        board.close();

        try (Board next = DiozeroBoard.open(factory)) {
            next.output("lamp", 7, true);
        }

        assertThat(wires.pin(7).state()).isEqualTo(State.HIGH);
    }
}
