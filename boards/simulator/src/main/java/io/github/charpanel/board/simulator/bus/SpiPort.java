package io.github.charpanel.board.simulator.bus;

import io.github.charpanel.board.SpiDevice;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Nanos;
import org.jspecify.annotations.Nullable;

/** One SPI chip select. Nothing acknowledges on SPI, so writing to an empty one succeeds. */
public final class SpiPort {
    private final Circuit circuit;
    private final String place;
    private @Nullable ShiftRegister target;

    /** Makes a chip select with nothing on it. */
    public SpiPort(Circuit circuit, String place) {
        this.circuit = circuit;
        this.place = place;
    }

    /** Puts a shift register on this chip select, which must be free. */
    public void attach(ShiftRegister register) {
        if (target != null) {
            throw new IllegalArgumentException(place + " already has a part; each needs a chip select of its own");
        }
        target = register;
    }

    /** Returns the program's handle on this chip select. */
    public SpiDevice open(Claim claim, int hertz) {
        if (hertz < 1) {
            throw new IllegalArgumentException(claim + ": the clock is " + hertz + " Hz, but must be positive");
        }
        return new SpiDevice() {
            @Override
            public void write(byte[] bytes, int length) {
                claim.checkTransfer(bytes, length);
                transfer(bytes, length, hertz);
            }

            @Override
            public void close() {
                claim.release();
            }
        };
    }

    private void transfer(byte[] bytes, int length, int hertz) {
        long start = circuit.clock.now();
        long end = start + Nanos.ofClocks(8L * length, hertz);
        circuit.clock.waitUntil(end);
        circuit.enter();
        try {
            if (target != null) {
                target.latch(bytes[length - 1] & 0xFF, end);
            }
            circuit.meter.spiTransfers.count();
            for (int i = 0; i < length; i++) {
                circuit.meter.busBytes.count();
            }
            circuit.meter.transferred(place, false, bytes, length, start, end);
        } finally {
            circuit.exit();
        }
    }
}
