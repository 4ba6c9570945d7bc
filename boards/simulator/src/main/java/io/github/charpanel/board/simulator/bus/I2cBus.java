package io.github.charpanel.board.simulator.bus;

import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Nanos;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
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
    private final Map<Integer, Socket> sockets = new HashMap<>();
    private long freeAt;

    /** Makes an empty bus, whose devices report its clock only if {@code clockKnown}. */
    public I2cBus(Circuit circuit, int number, int hertz, boolean clockKnown) {
        this.circuit = circuit;
        this.number = number;
        this.hertz = hertz;
        this.clockKnown = clockKnown;
    }

    /** Puts a chip at a free address. */
    public void attach(int address, I2cTarget target) {
        String place = Claims.i2c(number, address);
        Socket socket = socket(address);
        if (socket.target != null) {
            throw new IllegalArgumentException(place + " already has a part; each needs an address of its own");
        }
        socket.target = target;
    }

    /** Connects or disconnects the chip at an address. */
    public void plug(int address, boolean plugged) {
        Socket socket = socket(address);
        if (socket.target == null) {
            throw new IllegalArgumentException(Claims.i2c(number, address) + " has no part; attach one first");
        }
        socket.plugged = plugged;
    }

    /** Returns the expander at an address. */
    public I2cExpander expander(int address) {
        String place = Claims.i2c(number, address);
        if (socket(address).target instanceof I2cExpander expander) {
            return expander;
        }
        throw new IllegalArgumentException(place + " has no expander; attach one first");
    }

    /** Returns the program's handle on an address, whether or not a chip is there. */
    public I2cDevice open(Claim claim, int address) {
        return new Handle(claim, Claims.i2c(number, address), socket(address));
    }

    private Socket socket(int address) {
        return sockets.computeIfAbsent(address, unused -> new Socket());
    }

    private long after(long start, int clocks, int bytes) {
        return start + Nanos.ofClocks(clocks + (long) CLOCKS_PER_BYTE * bytes, hertz);
    }

    /** One address. */
    private static final class Socket {
        @Nullable
        I2cTarget target;

        boolean plugged = true;
    }

    private final class Handle implements I2cDevice {
        private final Claim claim;
        private final String place;
        private final Socket socket;

        Handle(Claim claim, String place, Socket socket) {
            this.claim = claim;
            this.place = place;
            this.socket = socket;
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
            long start = reserve(read, length);
            int done = 0;
            while (done < length && transferByte(read, bytes, done, start)) {
                done++;
            }
            circuit.clock.waitUntil(finish(read, bytes, done, length, start));
            if (done < length) {
                throw claim.fault(
                        done == 0
                                ? "no device answers; check the address and the wiring"
                                : "the device stopped answering after " + done + " of " + length + " bytes",
                        new IOException("no acknowledge"));
            }
        }

        private long reserve(boolean read, int length) {
            long now = circuit.enter();
            try {
                claim.checkOpen();
                long start = Math.max(now, freeAt);
                freeAt = after(start, CLOCKS_PER_TRANSACTION, length);
                circuit.meter.i2cTransactions.count();
                if (read) {
                    circuit.meter.i2cReads.count();
                }
                return start;
            } finally {
                circuit.exit();
            }
        }

        private boolean transferByte(boolean read, byte[] bytes, int index, long start) {
            // A chip samples what it will send before the byte, and acts on what it gets after the byte.
            long time = after(start, CLOCKS_TO_ADDRESS, read ? index : index + 1);
            if (read || circuit.manualTime) {
                // In real time writes run ahead, each stamped with its own time, to spare a spin for every byte.
                circuit.clock.waitUntil(index == 0 ? after(start, CLOCKS_TO_ADDRESS, 0) : time);
            }
            circuit.enter();
            try {
                I2cTarget target = socket.target;
                if (target == null || !socket.plugged || (index == 0 && !target.start(read))) {
                    return false;
                }
                if (read) {
                    bytes[index] = (byte) target.read(time);
                } else {
                    target.write(bytes[index] & 0xFF, time);
                }
                circuit.meter.i2cBytes.count();
                circuit.meter.busBytes.count();
                return true;
            } finally {
                circuit.exit();
            }
        }

        private long finish(boolean read, byte[] bytes, int done, int length, long start) {
            circuit.enter();
            try {
                long end = after(start, CLOCKS_PER_TRANSACTION, done);
                if (freeAt == after(start, CLOCKS_PER_TRANSACTION, length)) {
                    freeAt = end;
                }
                if (socket.target != null && done > 0) {
                    socket.target.stop(after(start, CLOCKS_TO_ADDRESS - 1, done), end, done == length);
                }
                circuit.meter.transferred(place, read, bytes, done, start, end);
                return end;
            } finally {
                circuit.exit();
            }
        }

        @Override
        public OptionalInt clockHertz() {
            return clockKnown ? OptionalInt.of(hertz) : OptionalInt.empty();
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
