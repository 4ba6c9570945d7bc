package io.github.charpanel.keypad.lines;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.EdgeListener;
import io.github.charpanel.board.Pin;
import io.github.charpanel.board.Pull;
import io.github.charpanel.board.claims.Claims;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Lines on the board's own pins. */
public final class PinLines implements Lines {
    private final Pin[] pins;
    private final boolean activeHigh;

    // The two differ only after a change of direction has failed.
    private int surelyDriven;
    private int perhapsDriven;
    private int pulledActive;
    private int recorded;
    private final EdgeReader reader = new EdgeReader();

    private PinLines(List<Pin> pins, boolean activeHigh) {
        this.pins = pins.toArray(new Pin[0]);
        this.activeHigh = activeHigh;
    }

    /** Claims all the pins as inputs, or none, with the board's resistors or without. */
    public static Lines open(Board board, List<String> roles, int[] gpios, boolean pulled, boolean activeHigh) {
        Pull pull = pulled ? towards(!activeHigh) : Pull.NONE;
        List<Pin> pins = new ArrayList<>();
        try {
            for (int line = 0; line < gpios.length; line++) {
                pins.add(board.input(roles.get(line), gpios[line], pull));
            }
            return new PinLines(pins, activeHigh);
        } catch (Throwable e) {
            for (Pin pin : pins) {
                Claims.close("keypad", pin);
            }
            throw e;
        }
    }

    @Override
    public void drive(int lines) {
        for (; pulledActive != 0; pulledActive &= pulledActive - 1) {
            first(pulledActive).pull(towards(!activeHigh));
        }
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

    /** Reverses the board's pull resistors, so it is only for pins that have them. */
    @Override
    public boolean activateAll() {
        drive(0);
        for (int line = 0; line < pins.length; line++) {
            pulledActive |= 1 << line;
            if (!pins[line].pull(towards(activeHigh))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean watch(int lines, LongConsumer onEdge) {
        for (int rest = lines; rest != 0; rest &= rest - 1) {
            if (!first(rest).watchWithAge(onEdge)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean recordEdges(int lines) {
        for (int rest = lines; rest != 0; rest &= rest - 1) {
            if (!first(rest).recordEdges()) {
                return false;
            }
        }
        recorded = lines;
        return true;
    }

    @Override
    public MergedEdges readEdges(long upTo) {
        for (int rest = recorded; rest != 0; rest &= rest - 1) {
            reader.line = Integer.numberOfTrailingZeros(rest);
            pins[reader.line].readEdges(upTo, reader);
        }
        return reader.log;
    }

    @Override
    public void close() {
        for (Pin pin : pins) {
            Claims.close("keypad", pin);
        }
    }

    private static Pull towards(boolean high) {
        return high ? Pull.UP : Pull.DOWN;
    }

    private Pin first(int lines) {
        return pins[Integer.numberOfTrailingZeros(lines)];
    }

    /** One object serves every line in turn, so that a scan allocates nothing. */
    private final class EdgeReader implements EdgeListener {
        private final MergedEdges log = new MergedEdges();
        private int line;

        @Override
        public void edge(boolean high, long time) {
            log.add(line, high == activeHigh, time);
        }

        @Override
        public void lost() {
            log.noteOverflow(line);
        }
    }
}
