package io.github.charpanel.board.simulator.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Counts what the program does to a board. */
public final class Meter {
    /** Calls that drove a pin. */
    public final Counter pinWrites = new Counter();
    /** Calls that read a pin. */
    public final Counter pinReads = new Counter();
    /** Bytes on any bus. A reset leaves this count alone. */
    public final Counter busBytes = new Counter();
    /** Changes of a pin between input and output. */
    public final Counter directionChanges = new Counter();
    /** I2C transactions, answered or not. */
    public final Counter i2cTransactions = new Counter();
    /** I2C bytes, without addresses. */
    public final Counter i2cBytes = new Counter();
    /** The I2C transactions that were reads. */
    public final Counter i2cReads = new Counter();
    /** SPI transfers. */
    public final Counter spiTransfers = new Counter();

    private final Circuit circuit;
    private @Nullable Listener listener;
    private long wireNanos;

    Meter(Circuit circuit) {
        this.circuit = circuit;
    }

    /** Replaces the listener. */
    public void listen(Listener listener) {
        this.listener = listener;
    }

    /** Adds a transfer's time, and notifies the listener. */
    public void transferred(String place, boolean read, byte[] bytes, int length, long start, long end) {
        wireNanos += end - start;
        Listener current = listener;
        if (current != null) {
            List<Integer> copy = Bytes.unsigned(bytes, length);
            circuit.callBack(() -> current.transferred(place, read, copy, start));
        }
    }

    /** Returns the time for which the buses were in use. */
    public long wireNanos() {
        return wireNanos;
    }

    /** Starts the counts again. Actions that wait for a count keep their place. */
    public void reset() {
        pinWrites.reset();
        pinReads.reset();
        directionChanges.reset();
        i2cTransactions.reset();
        i2cBytes.reset();
        i2cReads.reset();
        spiTransfers.reset();
        wireNanos = 0;
    }

    /** Is called for each transfer on a bus, outside the lock. */
    public interface Listener {
        /** Takes the bytes that were carried, and the time at which they began. */
        void transferred(String place, boolean read, List<Integer> bytes, long start);
    }

    /** A count that can trigger actions. */
    public final class Counter {
        private final TreeMap<Long, List<Runnable>> actionsByTotal = new TreeMap<>();
        private int waiting;
        private long total;
        private long totalAtReset;
        private long nextActionAt = Long.MAX_VALUE;

        /** Adds one, and triggers the actions that waited for it. */
        public void count() {
            if (++total == nextActionAt) {
                List<Runnable> actions = actionsByTotal.pollFirstEntry().getValue();
                waiting -= actions.size();
                actions.forEach(circuit::callBack);
                nextActionAt = actionsByTotal.isEmpty() ? Long.MAX_VALUE : actionsByTotal.firstKey();
            }
        }

        /** Runs an action, outside the lock, after this many more. */
        public void after(int count, Runnable action) {
            Objects.requireNonNull(action, "action");
            if (count < 1) {
                throw new IllegalArgumentException("The count is " + count + ", but must be 1 or more");
            }
            Circuit.checkQueueSize(waiting + 1L, "actions");
            waiting++;
            actionsByTotal
                    .computeIfAbsent(total + count, unused -> new ArrayList<>())
                    .add(action);
            nextActionAt = actionsByTotal.firstKey();
        }

        /** Returns the count since the last reset. */
        public long value() {
            return total - totalAtReset;
        }

        private void reset() {
            totalAtReset = total;
        }
    }
}
