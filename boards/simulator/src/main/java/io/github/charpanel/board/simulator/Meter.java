package io.github.charpanel.board.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Counts what the program does to a board. */
final class Meter {
    final Counter pinWrites = new Counter();
    final Counter pinReads = new Counter();
    final Counter busBytes = new Counter();
    long directionChanges;
    long i2cTransactions;
    long i2cBytes;
    long i2cReads;
    long spiTransfers;
    long wireNanos;

    private final Circuit circuit;
    private @Nullable Consumer<? super BusTransfer> listener;

    Meter(Circuit circuit) {
        this.circuit = circuit;
    }

    void listen(Consumer<? super BusTransfer> listener) {
        this.listener = listener;
    }

    void transferred(String place, boolean read, byte[] bytes, int length, long start, long end) {
        wireNanos += end - start;
        Consumer<? super BusTransfer> told = listener;
        if (told != null) {
            BusTransfer transfer = new BusTransfer(place, read, Bytes.unsigned(bytes, length), start);
            circuit.callBack(() -> told.accept(transfer));
        }
    }

    void reset() {
        pinWrites.reset();
        pinReads.reset();
        directionChanges = 0;
        i2cTransactions = 0;
        i2cBytes = 0;
        i2cReads = 0;
        spiTransfers = 0;
        wireNanos = 0;
    }

    /** A count that can set off actions. */
    final class Counter {
        private final TreeMap<Long, List<Runnable>> traps = new TreeMap<>();
        private long total;
        private long totalAtReset;
        private long nextTrap = Long.MAX_VALUE;

        void count() {
            if (++total == nextTrap) {
                traps.pollFirstEntry().getValue().forEach(circuit::callBack);
                nextTrap = traps.isEmpty() ? Long.MAX_VALUE : traps.firstKey();
            }
        }

        void after(int count, Runnable action) {
            Objects.requireNonNull(action, "action");
            if (count < 1) {
                throw new IllegalArgumentException("The count is " + count + ", but must be 1 or more");
            }
            traps.computeIfAbsent(total + count, unused -> new ArrayList<>()).add(action);
            nextTrap = traps.firstKey();
        }

        long value() {
            return total - totalAtReset;
        }

        private void reset() {
            totalAtReset = total;
        }
    }
}
