package io.github.charpanel.kerneltest;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.linux.LinuxBoard;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.NavKey;
import java.util.Map;

/** Prints the events of input devices until escape. A press is its key alone, after a question mark if it is in doubt. */
public final class DeviceKeys {
    private static final int KEY_POWER = 116;

    private DeviceKeys() {}

    /** Takes the paths or names of the devices. */
    public static void main(String[] args) throws InterruptedException {
        try (Board board = LinuxBoard.open();
                Keypad<Object> keypad = Keypad.inputDevices(board, Map.of(KEY_POWER, NavKey.SELECT), args)
                        .open()) {
            System.out.println("ready");
            for (KeyEvent<Object> event = keypad.take();
                    !event.hasKey() || event.key() != NavKey.ESCAPE;
                    event = keypad.take()) {
                boolean press = event.type() == KeyEvent.Type.PRESSED;
                System.out.println(press ? (event.isInDoubt() ? "?" : "") + event.key() : event.toString());
            }
        }
    }
}
