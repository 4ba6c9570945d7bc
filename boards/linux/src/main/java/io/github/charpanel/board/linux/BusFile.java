package io.github.charpanel.board.linux;

import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.SpiDevice;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.kernel.DeviceFiles;
import io.github.charpanel.board.kernel.I2cFailures;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.OptionalInt;

/** An open file of i2c-dev or spidev, on which one read or write is one transaction. */
abstract class BusFile implements AutoCloseable {
    final SystemCalls calls;
    final Claim claim;
    final int descriptor;
    private boolean closed;

    private BusFile(SystemCalls calls, Claim claim, String name, Optional<String> problem) {
        if (problem.isPresent()) {
            throw claim.fault(problem.get(), null);
        }
        this.calls = calls;
        this.claim = claim;
        this.descriptor = calls.open(name);
        if (descriptor < 0) {
            throw claim.fault("/dev/" + name + " could not be opened: " + Errno.describe(descriptor), null);
        }
    }

    /** Says why a call failed. */
    abstract String explain(int failure, int length);

    final void setUp(int result) {
        if (result < 0) {
            calls.close(descriptor);
            throw claim.fault(
                    result == Errno.EBUSY
                            ? "in use by a kernel driver; remove its overlay or unbind it"
                            : "could not be set up: " + Errno.describe(result),
                    null);
        }
    }

    final void checkTransferred(int moved, int length) {
        if (moved < 0) {
            throw claim.fault(explain(moved, length), null);
        }
        if (moved < length) {
            throw claim.fault("only " + moved + " of " + length + " bytes got through; check the wiring", null);
        }
    }

    @Override
    public final synchronized void close() {
        if (!closed) {
            closed = true;
            claim.release();
            calls.close(descriptor);
        }
    }

    /** An I2C address. */
    static final class I2c extends BusFile implements I2cDevice {
        private static final int I2C_SLAVE = 0x0703;

        private final OptionalInt clockHertz;
        private final I2cFailures failures = new I2cFailures();

        I2c(SystemCalls calls, DeviceFiles files, Claim claim, int bus, int address) {
            super(calls, claim, "i2c-" + bus, files.i2cProblem(bus));
            setUp(calls.ioctl(descriptor, I2C_SLAVE, address));
            clockHertz = files.i2cClockHertz(bus);
        }

        @Override
        public synchronized void write(byte[] bytes, int length) {
            claim.checkTransfer(bytes, length);
            checkTransferred(calls.write(descriptor, bytes, length), length);
        }

        @Override
        public synchronized void read(byte[] bytes, int length) {
            claim.checkTransfer(bytes, length);
            checkTransferred(calls.read(descriptor, bytes, length), length);
        }

        @Override
        String explain(int failure, int length) {
            return failures.explain(-failure, length).orElse("the transfer failed: " + Errno.describe(failure));
        }

        @Override
        public OptionalInt clockHertz() {
            return clockHertz;
        }

        @Override
        public int longestTransfer() {
            return failures.longestTransfer();
        }

        @Override
        public boolean sharesBus() {
            return claim.sharesBus();
        }
    }

    /** An SPI chip select. */
    static final class Spi extends BusFile implements SpiDevice {
        private static final int SET_MODE = 0x40016B01;
        private static final int SET_BITS_PER_WORD = 0x40016B03;
        private static final int SET_HERTZ = 0x40046B04;

        Spi(SystemCalls calls, DeviceFiles files, Claim claim, int bus, int chipSelect, int hertz) {
            super(calls, claim, "spidev" + bus + "." + chipSelect, files.spiProblem(bus, chipSelect));
            ByteBuffer clock = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.nativeOrder());
            setUp(calls.ioctl(descriptor, SET_MODE, new byte[] {0}));
            setUp(calls.ioctl(descriptor, SET_BITS_PER_WORD, new byte[] {Byte.SIZE}));
            setUp(calls.ioctl(descriptor, SET_HERTZ, clock.putInt(hertz).array()));
        }

        @Override
        public synchronized void write(byte[] bytes, int length) {
            claim.checkTransfer(length, bytes.length);
            checkTransferred(calls.write(descriptor, bytes, length), length);
        }

        @Override
        String explain(int failure, int length) {
            return failure == Errno.EMSGSIZE
                    ? "the transfer is longer than spidev allows; send less, or raise spidev.bufsiz"
                    : "the transfer failed: " + Errno.describe(failure);
        }
    }
}
