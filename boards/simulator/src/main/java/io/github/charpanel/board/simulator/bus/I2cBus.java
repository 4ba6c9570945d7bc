package io.github.charpanel.board.simulator.bus;

import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Nanos;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** One I2C bus, which carries one transaction at a time and spends the time that its clock demands. */
public final class I2cBus {
    private static final int CLOCKS_PER_BYTE = 9;
    private static final int CLOCKS_TO_ADDRESS = 10;
    private static final int CLOCKS_PER_TRANSACTION = 11;

    private final Circuit circuit;
    private final int number;
    private final int hertz;
    private final boolean clockKnown;
    private final Map<Integer, AddressSlot> slots = new HashMap<>();
    private final Queue<Transaction> waiting = new ArrayDeque<>();
    private final int longestWrite;
    private volatile boolean plugged = true;
    private long freeAt;

    /** Makes an empty bus, whose devices report its clock only if {@code clockKnown}. */
    public I2cBus(Circuit circuit, int number, int hertz, boolean clockKnown, int longestWrite) {
        this.longestWrite = longestWrite;
        this.circuit = circuit;
        this.number = number;
        this.hertz = hertz;
        this.clockKnown = clockKnown;
    }

    /** Puts a chip at a free address. */
    public void attach(int address, I2cTarget target) {
        String place = Claims.i2c(number, address);
        AddressSlot slot = slot(address);
        if (slot.target != null) {
            throw new IllegalArgumentException(place + " already has a part; each needs an address of its own");
        }
        slot.target = target;
    }

    /** Connects or disconnects the chip at an address. */
    public void plug(int address, boolean plugged) {
        AddressSlot slot = slot(address);
        if (slot.target == null) {
            throw new IllegalArgumentException(Claims.i2c(number, address) + " has no part; attach one first");
        }
        slot.plugged = plugged;
    }

    /** Adds or removes the whole bus. */
    public void plugBus(boolean plugged) {
        this.plugged = plugged;
    }

    /** Returns whether the bus is there. */
    public boolean isPlugged() {
        return plugged;
    }

    /** Returns the expander at an address. */
    public I2cExpander expander(int address) {
        String place = Claims.i2c(number, address);
        if (slot(address).target instanceof I2cExpander expander) {
            return expander;
        }
        throw new IllegalArgumentException(place + " has no expander; attach one first");
    }

    /** Returns the program's handle on an address, whether or not a chip is there. */
    public I2cDevice open(Claim claim, int address) {
        return new Handle(claim, Claims.i2c(number, address), slot(address));
    }

    private AddressSlot slot(int address) {
        return slots.computeIfAbsent(address, unused -> new AddressSlot());
    }

    private long after(long start, int clocks, int bytes) {
        return start + Nanos.ofClocks(clocks + (long) CLOCKS_PER_BYTE * bytes, hertz);
    }

    /**
     * Runs the queued transactions in order, whichever thread began them. On a manual clock the owner of an earlier one
     * may be further down this thread's stack, where it cannot go on until this one is over.
     */
    private void runQueueThrough(Transaction own) {
        while (true) {
            Transaction first;
            int index;
            circuit.enter();
            try {
                if (own.finished) {
                    return;
                }
                first = waiting.element();
                index = first.done;
            } finally {
                circuit.exit();
            }
            first.transferByte(index);
        }
    }

    /** A callback that throws aborts its thread's transaction. */
    private void abortIfUnfinished(Transaction own) {
        circuit.change(now -> {
            if (waiting.contains(own)) {
                own.finish();
            }
        });
    }

    /** One read or write, from its start to its stop. */
    private final class Transaction {
        final AddressSlot slot;
        final boolean read;
        final byte[] bytes;
        final int length;
        long start;
        int done;
        boolean finished;

        Transaction(AddressSlot slot, boolean read, byte[] bytes, int length) {
            this.slot = slot;
            this.read = read;
            this.bytes = bytes;
            this.length = length;
        }

        /** Waits for this byte's time and transfers it, unless another thread has done so. */
        void transferByte(int index) {
            // A chip samples what it will send before the byte, and acts on what it gets after the byte.
            long time = after(start, CLOCKS_TO_ADDRESS, read ? index : index + 1);
            if (read || circuit.manualTime) {
                // In real time writes run ahead, each with its own timestamp, to avoid a busy wait for every byte.
                circuit.clock.waitUntil(index == 0 ? after(start, CLOCKS_TO_ADDRESS, 0) : time);
            }
            circuit.enter();
            try {
                if (!finished && done == index && (!exchange(time) || done == length)) {
                    finish();
                }
            } finally {
                circuit.exit();
            }
        }

        private boolean exchange(long time) {
            I2cTarget target = slot.target;
            if (target == null || !plugged || !slot.plugged || (done == 0 && !target.start(read))) {
                return false;
            }
            if (read) {
                bytes[done] = (byte) target.read(time);
            } else {
                target.write(bytes[done] & 0xFF, time);
            }
            done++;
            circuit.meter.i2cBytes.count();
            circuit.meter.busBytes.count();
            return true;
        }

        void finish() {
            finished = true;
            waiting.remove(this);
            if (waiting.isEmpty()) {
                freeAt = end();
            }
            if (slot.target != null && done > 0) {
                slot.target.stop(after(start, CLOCKS_TO_ADDRESS - 1, done), end(), done == length);
            }
        }

        long end() {
            return after(start, CLOCKS_PER_TRANSACTION, done);
        }
    }

    /** One address. */
    private static final class AddressSlot {
        @Nullable
        I2cTarget target;

        boolean plugged = true;
    }

    private final class Handle implements I2cDevice {
        private final Claim claim;
        private final String place;
        private final AddressSlot slot;
        private volatile int longestTransfer = Claims.LONGEST_TRANSFER;

        Handle(Claim claim, String place, AddressSlot slot) {
            this.claim = claim;
            this.place = place;
            this.slot = slot;
        }

        @Override
        public void write(byte[] bytes, int length) {
            transfer(false, bytes, length);
        }

        @Override
        public void read(byte[] bytes, int length) {
            transfer(true, bytes, length);
        }

        private void transfer(boolean read, byte[] bytes, int length) {
            claim.checkTransfer(bytes, length);
            if (!read && length > longestWrite) {
                longestTransfer = Math.min(longestTransfer, length / 2);
                throw claim.fault(
                        "the adapter refuses a message of " + length + " bytes", new IOException("not supported"));
            }
            Transaction own = new Transaction(slot, read, bytes, length);
            try {
                reserve(own);
                runQueueThrough(own);
            } finally {
                abortIfUnfinished(own);
            }
            circuit.change(now -> circuit.meter.transferred(place, read, bytes, own.done, own.start, own.end()));
            circuit.clock.waitUntil(own.end());
            if (own.done < length) {
                throw claim.fault(
                        own.done == 0
                                ? "no device answers; check the address and the wiring"
                                : "the device stopped answering after " + own.done + " of " + length + " bytes",
                        new IOException("no acknowledge"));
            }
        }

        private void reserve(Transaction own) {
            circuit.change(now -> {
                claim.checkOpen();
                own.start = Math.max(now, freeAt);
                freeAt = after(own.start, CLOCKS_PER_TRANSACTION, own.length);
                waiting.add(own);
                circuit.meter.i2cTransactions.count();
                if (own.read) {
                    circuit.meter.i2cReads.count();
                }
            });
        }

        @Override
        public OptionalInt clockHertz() {
            return clockKnown ? OptionalInt.of(hertz) : OptionalInt.empty();
        }

        @Override
        public int longestTransfer() {
            return longestTransfer;
        }

        @Override
        public boolean sharesBus() {
            return claim.sharesBus();
        }

        @Override
        public void close() {
            claim.release();
        }
    }
}
