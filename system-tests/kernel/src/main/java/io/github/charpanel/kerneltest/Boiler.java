package io.github.charpanel.kerneltest;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.diozero.DiozeroBoard;
import io.github.charpanel.board.linux.LinuxBoard;
import java.time.Duration;

/** Keeps switching three outputs on, with no shutdown hook: only the board can leave them safe. */
public final class Boiler {
    private Boiler() {}

    /** Takes the board's name. */
    public static void main(String[] args) throws InterruptedException {
        Board board = args[0].equals("linux") ? LinuxBoard.open() : DiozeroBoard.open();
        Pin heater = board.safeOutput("heater", 26, false);
        Pin activeLowValve = board.safeOutput("valve", 27, true);
        Pin pump = board.output("pump", 14, false);
        board.beforeClose(() -> pump.drive(false));
        // Time for the loop below to undo the action above, if it could.
        board.beforeClose(() -> board.clock().restUntil(board.clock().after(Duration.ofMillis(50))));
        try {
            while (true) {
                heater.drive(true);
                activeLowValve.drive(false);
                pump.drive(true);
                board.clock().sleep(Duration.ofMillis(5));
            }
        } catch (DeviceException e) {
            if (!e.isBoardClosed()) {
                throw e;
            }
        }
    }
}
