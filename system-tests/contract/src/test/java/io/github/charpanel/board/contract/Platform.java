package io.github.charpanel.board.contract;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.diozero.DiozeroBoard;
import io.github.charpanel.board.jdkdio.JdkDioBoard;
import io.github.charpanel.board.linux.LinuxStandIn;
import io.github.charpanel.board.simulator.SimulatedBoard;

/** Each kind of board, over simulated wires. */
enum Platform {
    SIMULATOR,
    DIOZERO,
    LINUX,
    JDK_DIO;

    /** Opens the board on the clock of its wires, so that a test need not wait. */
    Board open(SimulatedBoard wires) {
        return switch (this) {
            case SIMULATOR -> wires;
            case DIOZERO -> new OnClock(DiozeroBoard.open(DiozeroStandIn.over(wires)), wires.clock());
            case LINUX -> LinuxStandIn.boardOver(wires);
            case JDK_DIO -> {
                DioStandIn.wireTo(wires);
                yield new OnClock(JdkDioBoard.open(), wires.clock());
            }
        };
    }
}
