package io.github.charpanel.board.simulator;

import io.github.charpanel.board.Pin;
import io.github.charpanel.board.simulator.circuit.Meter;
import io.github.charpanel.board.simulator.circuit.Nanos;
import java.time.Duration;

/** What a program has done to a board since it was made, or since {@link SimulatedBoard#resetTraffic()}. Immutable. */
public final class Traffic {
    private final long pinWrites;
    private final long pinReads;
    private final long directionChanges;
    private final long i2cTransactions;
    private final long i2cBytes;
    private final long i2cReads;
    private final long spiTransfers;
    private final Duration wireTime;

    Traffic(Meter meter) {
        pinWrites = meter.pinWrites.value();
        pinReads = meter.pinReads.value();
        directionChanges = meter.directionChanges.value();
        i2cTransactions = meter.i2cTransactions.value();
        i2cBytes = meter.i2cBytes.value();
        i2cReads = meter.i2cReads.value();
        spiTransfers = meter.spiTransfers.value();
        wireTime = Duration.ofNanos(meter.wireNanos());
    }

    /** Counts calls of {@link Pin#drive}, whether or not they changed anything. */
    public long pinWrites() {
        return pinWrites;
    }

    /** Counts calls of {@link Pin#read}. */
    public long pinReads() {
        return pinReads;
    }

    /** Counts the times that a claimed input was driven or an output released. */
    public long directionChanges() {
        return directionChanges;
    }

    /** Counts I2C reads and writes, answered or not. */
    public long i2cTransactions() {
        return i2cTransactions;
    }

    /** Counts I2C bytes in both directions, without addresses. */
    public long i2cBytes() {
        return i2cBytes;
    }

    /** Counts the I2C transactions that were reads. */
    public long i2cReads() {
        return i2cReads;
    }

    /** Counts SPI transfers. */
    public long spiTransfers() {
        return spiTransfers;
    }

    /** Returns the time on the buses: for I2C 9 clocks a byte and 11 a transaction, for SPI 8 clocks a byte. */
    public Duration wireTime() {
        return wireTime;
    }

    /** Returns whether no pin or bus was touched. */
    public boolean isSilent() {
        return pinWrites + pinReads + directionChanges + i2cTransactions + spiTransfers == 0;
    }

    @Override
    public String toString() {
        return "%d pin writes, %d pin reads, %d direction changes, ".formatted(pinWrites, pinReads, directionChanges)
                + "%d I2C transactions (%d reads) of %d bytes, %d SPI transfers, %s on the wire"
                        .formatted(i2cTransactions, i2cReads, i2cBytes, spiTransfers, Nanos.text(wireTime.toNanos()));
    }
}
