package io.github.charpanel.keypad.lines;

import io.github.charpanel.board.Clock;
import java.util.function.LongConsumer;

/**
 * Up to 32 wires. A set of them is a bit mask, in which 1 means active, whatever the voltage. A line can only be active
 * or let go, so no keys can ever join two outputs of different levels.
 *
 * <p>One thread at a time uses them, but {@link #close()} may come from any.
 */
public interface Lines extends AutoCloseable {
    /** Lets go of all other lines, and only then drives these. After a fault it trusts nothing that it remembers. */
    void drive(int lines);

    /** Returns those of these undriven lines that are active. */
    int read(int lines);

    /** Asks for a call with the age of each edge on these lines, and returns whether all of them can give it. */
    boolean watch(int lines, LongConsumer onEdge);

    /** Asks the board to keep the timestamped edges of these watched lines, and returns whether it can for all. */
    default boolean recordEdges(int lines) {
        return false;
    }

    /** Returns the log of the recorded edges, always the same one, after adding all that came up to this time. */
    default MergedEdges readEdges(long upTo) {
        throw new UnsupportedOperationException("These lines record no edges");
    }

    /** Returns the time until which an edge will come for any change. It may have passed. */
    default long edgesSufficeUntil() {
        return Clock.NEVER;
    }

    /** Returns whether a line can be read while it is driven, which shows one that is held at the other level. */
    default boolean readsDrivenLines() {
        return false;
    }

    /** Draws every line to the active level so that it can still be read, until the next {@link #drive}, if it can. */
    boolean activateAll();

    /** Lets go of every line and gives it back. May be repeated, and never throws. */
    @Override
    void close();

    /** Returns the set of {@code count} lines, at least one, that begins at {@code first}. */
    static int range(int first, int count) {
        return (-1 >>> (Integer.SIZE - count)) << first;
    }
}
