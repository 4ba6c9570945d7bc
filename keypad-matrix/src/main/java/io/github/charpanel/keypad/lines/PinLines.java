package io.github.charpanel.keypad.lines;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import java.util.ArrayList;
import java.util.List;

/** Lines on the board's own pins. */
public final class PinLines implements Lines {
    private final Pin[] pins;
    private final boolean activeHigh;

    // The two differ only after a change of direction has failed.
    private int surelyDriven;
    private int perhapsDriven;

    private PinLines(List<Pin> pins, boolean activeHigh) {
        this.pins = pins.toArray(Pin[]::new);
        this.activeHigh = activeHigh;
    }

    /** Claims all the pins as inputs, or none. Those in the set {@code pulled} get the board's resistor. */
    public static Lines open(Board board, List<String> roles, int[] gpios, int pulled, boolean activeHigh) {
        Pull pull = activeHigh ? Pull.DOWN : Pull.UP;
        List<Pin> pins = new ArrayList<>();
        try {
            for (int line = 0; line < gpios.length; line++) {
                pins.add(board.input(roles.get(line), gpios[line], (pulled & (1 << line)) != 0 ? pull : Pull.NONE));
            }
        } catch (Throwable e) {
            pins.forEach(Pin::close);
            throw e;
        }
        return new PinLines(pins, activeHigh);
    }

    @Override
    public void drive(int lines) {
        surelyDriven &= lines;
        for (int rest = perhapsDriven & ~lines; rest != 0; rest &= rest - 1) {
            first(rest).release();
        }
        perhapsDriven = lines;
        for (int rest = lines & ~surelyDriven; rest != 0; rest &= rest - 1) {
            first(rest).drive(activeHigh);
        }
        surelyDriven = lines;
    }

    @Override
    public int read(int lines) {
        int active = 0;
        for (int rest = lines; rest != 0; rest &= rest - 1) {
            if (first(rest).read() == activeHigh) {
                active |= Integer.lowestOneBit(rest);
            }
        }
        return active;
    }

    @Override
    public boolean watch(int lines, Runnable onEdge) {
        for (int rest = lines; rest != 0; rest &= rest - 1) {
            if (!first(rest).watch(onEdge)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        for (Pin pin : pins) {
            pin.close();
        }
    }

    private Pin first(int lines) {
        return pins[Integer.numberOfTrailingZeros(lines)];
    }
}
