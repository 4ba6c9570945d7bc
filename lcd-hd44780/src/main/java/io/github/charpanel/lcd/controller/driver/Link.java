package io.github.charpanel.lcd.controller.driver;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.lcd.bus.LcdBus;
import io.github.charpanel.lcd.controller.Timing;
import java.time.Duration;

/** Turns whole bytes into bus cycles, and sees that none reaches a busy controller. */
final class Link {
    static final int BUSY = 0x80;

    private static final int NONE = -1;

    /** The address counter follows 1.5 oscillator periods after an instruction of 10. */
    private static final double ADDRESS_UPDATE_SHARE = 0.15;

    /** Whoever uses the busy flag does not trust the fixed times, so where it cannot be read, wait generously. */
    private static final long UNTRUSTED_WAIT_NANOS = 10_000_000;

    private static final long SHORTEST_POLL_NANOS = 1_000;

    final long instructionNanos;
    final long clearNanos;
    private final long dataNanos;
    /** Zero if the busy flag is not used. */
    private final long busyTimeoutNanos;

    private final LcdBus bus;
    private final Clock clock;
    private final int unwiredLines;
    private final boolean[] eightBits;
    private long readyAt;
    /** How long the busy flag stayed set after the latest clear or home. */
    private long seenClearNanos;
    /** The wait after the last cycle, while the bus holds both in its queue; otherwise zero. */
    private long queuedNanos;

    /**
     * Whether each status is checked against the expected address. Noise can put a 4-bit interface out of sync, one nibble
     * off, and the busy flag cannot be believed then.
     */
    private boolean verifying;
    /** Whether an update has succeeded since the bus was connected. */
    private boolean updatedOnce;
    /** The status that ended the latest poll. */
    private int polledStatus;
    /** How long the busy flag stayed set after the latest byte but a clear or home. */
    private long seenByteNanos;
    /** The controller whose latest status proved it in sync, or none. */
    private int knownInSync = NONE;

    Link(LcdBus bus, Timing timing) {
        this.bus = bus;
        clock = bus.clock();
        unwiredLines = 8 - bus.dataLines();
        eightBits = new boolean[bus.controllers()];
        instructionNanos = timing.instruction().toNanos();
        dataNanos = timing.data().toNanos();
        clearNanos = timing.clear().toNanos();
        busyTimeoutNanos = timing.busyTimeout().orElse(Duration.ZERO).toNanos();
    }

    boolean pollsBusyFlag() {
        return busyTimeoutNanos != 0;
    }

    /** Checks each status from now on, if the busy flag is used. */
    void startVerifying() {
        verifying = pollsBusyFlag();
    }

    boolean isVerifying() {
        return verifying;
    }

    /** Returns whether a fault is to be repaired at once: while verifying, but not within a repair. */
    boolean mayRepair() {
        return verifying && updatedOnce;
    }

    /** Ends an update, and with it any repair. */
    void endUpdate() {
        flush();
        updatedOnce = true;
    }

    /**
     * Stops a transfer unless the status has this address in the bits of a mask, since out of sync the busy flag cannot be
     * believed. Within a repair, the transfer goes on with fixed waits instead.
     */
    void verifyAddress(int controller, int address, int mask) {
        // The poll may have ended before the address counter moved.
        boolean found = (polledStatus & mask) == address || (readStatus(controller) & (BUSY | mask)) == address;
        // Two equal nibbles read the same out of sync.
        knownInSync = found && ((address ^ address << 4) & mask & 0xF0) != 0 ? controller : NONE;
        if (!found && updatedOnce) {
            throw new DeviceException("LCD, " + bus + ": out of step, after noise or a power cut");
        }
    }

    /** Brings the bus to rest, which may itself end a cycle, and leaves the controllers alone for a while. */
    void connect(int backlight, long nanos) {
        queuedNanos = 0;
        knownInSync = NONE;
        updatedOnce = false;
        bus.connect(backlight);
        waitWithoutBusyFlag(nanos);
    }

    /** Makes one cycle as if the interface had 8 bits, when its real state is unknown and the flag cannot be read. */
    void strobe(int controller, int instruction, long nanos) {
        awaitReady();
        bus.write(controller, false, instruction >> unwiredLines);
        waitWithoutBusyFlag(nanos);
    }

    /** Says which interface the strobes have left the controller with. */
    void assumeInterfaceOf(int controller, int function) {
        eightBits[controller] = Instructions.has(function, Instructions.EIGHT_BITS);
    }

    void instruction(int controller, int instruction) {
        write(controller, false, instruction);
        int kind = Instructions.kind(instruction);
        if (kind == Instructions.FUNCTION_SET) {
            assumeInterfaceOf(controller, instruction);
        }
        if (kind > Instructions.HOME) {
            seenByteNanos = longerOf(seenByteNanos, finish(controller, instructionNanos, 0));
        } else {
            seenClearNanos = longerOf(seenClearNanos, finish(controller, clearNanos, 0));
        }
    }

    void writeData(int controller, int value) {
        write(controller, true, value);
        seenByteNanos = longerOf(seenByteNanos, finish(controller, dataNanos, ADDRESS_UPDATE_SHARE));
    }

    int readData(int controller) {
        awaitReady();
        int value = read(controller, true);
        finish(controller, dataNanos, ADDRESS_UPDATE_SHARE);
        return value;
    }

    /** Reads the busy flag and the address counter once the last instruction should have ended. */
    int readStatus(int controller) {
        awaitReady();
        return read(controller, false);
    }

    boolean readBusy(int controller) {
        flush();
        return (read(controller, false) & BUSY) != 0;
    }

    /** Leaves the controllers alone for this long from the end of what was sent. */
    void pause(long nanos) {
        flush();
        readyAt = Math.max(readyAt, clock.now() + nanos);
    }

    void flush() {
        bus.flush();
        if (queuedNanos > 0) {
            readyAt = clock.now() + queuedNanos;
            queuedNanos = 0;
        }
    }

    /** Returns once the last instruction has ended. */
    void drain() {
        flush();
        awaitReady();
    }

    private void write(int controller, boolean data, int value) {
        awaitReady();
        // One call to the bus, not two: the JIT then compiles half as much, which shows on a machine with one core.
        int cycles = eightBits[controller] ? 1 : 2;
        for (int cycle = 0; cycle < cycles; cycle++) {
            if (cycle > 0) {
                awaitSecondHalf(controller);
            }
            bus.write(controller, data, ((value << (4 * cycle)) & 0xFF) >> unwiredLines);
        }
    }

    private int read(int controller, boolean data) {
        int first = bus.read(controller, data) << unwiredLines;
        if (eightBits[controller]) {
            return first;
        }
        if (data) {
            awaitSecondHalf(controller);
        }
        return (first & 0xF0) | (bus.read(controller, data) << unwiredLines >> 4);
    }

    /** Out of sync, a first half starts an instruction, and the flag cannot be asked within a byte. */
    private void awaitSecondHalf(int controller) {
        if (verifying && knownInSync != controller) {
            pause(Math.max(dataNanos, seenByteNanos * 5 / 4));
            awaitReady();
        }
    }

    private void awaitReady() {
        if (queuedNanos == 0) {
            clock.waitUntil(readyAt);
        }
    }

    /** Returns the time that the controller was seen to take, or is given. */
    private long finish(int controller, long nanos, double shareAfterFlag) {
        if (pollsBusyFlag()) {
            return pollBusyFlag(controller, shareAfterFlag);
        }
        waitFixed(nanos);
        return nanos;
    }

    /** Keeps a maximum that decays: a glitch can make one time too short, and a stall can make one too long. */
    private static long longerOf(long earlier, long latest) {
        return Math.max(earlier - earlier / 8, latest);
    }

    private void waitWithoutBusyFlag(long nanos) {
        waitFixed(pollsBusyFlag() ? Math.max(nanos, Math.max(UNTRUSTED_WAIT_NANOS, seenClearNanos * 5 / 4)) : nanos);
    }

    private void waitFixed(long nanos) {
        queuedNanos = nanos;
        if (!bus.queueWait(nanos)) {
            flush();
        }
    }

    private long pollBusyFlag(int controller, double shareAfterFlag) {
        flush();
        long start = clock.now();
        knownInSync = NONE;
        polledStatus = read(controller, false);
        for (long waited = 0; (polledStatus & BUSY) != 0; waited = clock.now() - start) {
            if (waited >= busyTimeoutNanos) {
                throw new DeviceException(
                        "LCD busy flag, %s: still set after %d ms; check the panel's power and its R/W and D7 wires"
                                .formatted(
                                        bus, Duration.ofNanos(busyTimeoutNanos).toMillis()));
            }
            clock.waitUntil(clock.now() + Math.max(SHORTEST_POLL_NANOS, waited / 16));
            polledStatus = read(controller, false);
        }
        // The flag clears before the address counter has moved. The time just seen tells how slow this oscillator is.
        long now = clock.now();
        readyAt = now + (long) Math.ceil((now - start) * shareAfterFlag);
        return now - start;
    }
}
