package io.github.charpanel.kerneltest;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.diozero.DiozeroBoard;
import io.github.charpanel.board.linux.LinuxBoard;

/** Claims a device on each bus, then tries some pins, and prints each refusal. */
public final class BusThenPin {
    private BusThenPin() {}

    /** Takes the board's name. */
    public static void main(String[] args) {
        try (Board board = args[0].equals("linux") ? LinuxBoard.open() : DiozeroBoard.open()) {
            board.i2c("LCD", 1, 0x27);
            board.spi("LCD", 0, 0, 100_000);
            for (int gpio : new int[] {1, 2, 3, 10}) {
                try {
                    board.input("knob", gpio, Pull.UP);
                } catch (DeviceException e) {
                    System.out.println(e.getMessage());
                }
            }
        }
    }
}
