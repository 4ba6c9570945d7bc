package io.github.charpanel.board.simulator;

import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Nanos;
import io.github.charpanel.board.simulator.keypad.Contact;
import io.github.charpanel.board.simulator.keypad.Typist;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A matrix of keys, each known by its label or by its row and column, counted from 0. No method moves time: keys move
 * as the clock does. To press one later, use {@link SimulatedBoard#after}. Thread-safe.
 */
public final class SimulatedKeypad {
    private final Circuit circuit;
    private final List<String> labels;
    private final @Nullable Contact[][] keys;
    private final Typist typist;

    SimulatedKeypad(Circuit circuit, List<String> labels, @Nullable Contact[][] keys, Typist typist) {
        this.circuit = circuit;
        this.labels = labels;
        this.keys = keys;
        this.typist = typist;
    }

    /**
     * Queues a bouncing tap for each label, starting now or after the taps already queued. Each key is down for 60 ms,
     * with a gap of 60 ms after it. Returns the time until all are over.
     *
     * <p>As on hardware, a tap that ends before the program opens its keypad is lost, and opening an LCD takes some 50
     * ms. {@link SimulatedBoard#after} can start the typing later.
     */
    public Duration type(String labels) {
        return type(labels, Typist.HOLD, Typist.GAP);
    }

    /** Like {@link #type(String)} at another pace. Bounce falls within the hold and the gap. */
    public Duration type(String labels, Duration hold, Duration gap) {
        Circuit.checkQueueSize(labels.length(), "taps");
        return typist.tap(labels.chars().mapToObj(label -> key((char) label)).toList(), hold, gap);
    }

    /** Like {@link #type(String)} for the key at this position. */
    public Duration tap(int row, int column) {
        return typist.tap(List.of(key(row, column)), Typist.HOLD, Typist.GAP);
    }

    /** Closes a key now, cleanly. */
    public void press(char label) {
        press(label, Duration.ZERO);
    }

    /** Closes a key now, and lets it bounce for this long. */
    public void press(char label, Duration bounce) {
        move(key(label), true, bounce);
    }

    /** Closes a key now, cleanly. */
    public void press(int row, int column) {
        press(row, column, Duration.ZERO);
    }

    /** Closes a key now, and lets it bounce for this long. */
    public void press(int row, int column, Duration bounce) {
        move(key(row, column), true, bounce);
    }

    /** Opens a key now, cleanly. */
    public void release(char label) {
        release(label, Duration.ZERO);
    }

    /** Opens a key now, and lets it bounce for this long. */
    public void release(char label, Duration bounce) {
        move(key(label), false, bounce);
    }

    /** Opens a key now, cleanly. */
    public void release(int row, int column) {
        release(row, column, Duration.ZERO);
    }

    /** Opens a key now, and lets it bounce for this long. */
    public void release(int row, int column, Duration bounce) {
        move(key(row, column), false, bounce);
    }

    /** Returns whether a key's contact is closed at this instant. */
    public boolean isClosed(char label) {
        return circuit.get(key(label)::isClosed);
    }

    /** Returns whether a key's contact is closed at this instant. */
    public boolean isClosed(int row, int column) {
        return circuit.get(key(row, column)::isClosed);
    }

    /** Returns the labels of the keys that are closed at this instant, in reading order. */
    public String closedKeys() {
        return circuit.get(() -> {
            StringBuilder closed = new StringBuilder();
            for (char label : String.join("", labels).toCharArray()) {
                if (label != ' ' && key(label).isClosed()) {
                    closed.append(label);
                }
            }
            return closed.toString();
        });
    }

    /** Returns the rows of labels that the keypad was given. */
    public List<String> labels() {
        return labels;
    }

    private void move(Contact key, boolean pressed, Duration bounce) {
        long nanos = Nanos.of("The bounce", bounce);
        circuit.change(now -> key.move(pressed, nanos, now));
    }

    private Contact key(char label) {
        for (int row = 0; row < labels.size() && label != ' '; row++) {
            int column = labels.get(row).indexOf(label);
            if (column >= 0) {
                return key(row, column);
            }
        }
        throw new IllegalArgumentException("No key is labelled '" + label + "'; the labels are " + labels);
    }

    private Contact key(int row, int column) {
        if (row < 0 || row >= keys.length || column < 0 || column >= keys[0].length) {
            throw new IllegalArgumentException("No key is at (%d, %d); rows run from 0 to %d and columns from 0 to %d"
                    .formatted(row, column, keys.length - 1, keys[0].length - 1));
        }
        Contact key = keys[row][column];
        if (key == null) {
            throw new IllegalArgumentException(
                    "No key is at (%d, %d); the matrix has a gap there".formatted(row, column));
        }
        return key;
    }
}
