package io.github.charpanel.board.diozero;

import com.diozero.api.DeviceAlreadyOpenedException;
import com.diozero.api.DeviceBusyException;
import com.diozero.api.I2CConstants.AddressSize;
import com.diozero.api.RuntimeIOException;
import com.diozero.internal.provider.builtin.i2c.NativeI2CDeviceSMBus;
import com.diozero.internal.spi.InternalI2CDeviceInterface;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.kernel.DeviceFiles;
import io.github.charpanel.board.kernel.I2cFailures;
import java.lang.reflect.Field;
import java.util.List;
import java.util.OptionalInt;

/** An I2C address, through Diozero. */
final class DiozeroI2c implements I2cDevice {
    private final Provider provider;
    private final Claim claim;
    private final InternalI2CDeviceInterface device;
    private final OptionalInt clockHertz;
    private final I2cFailures failures = new I2cFailures();

    /** Diozero transfers whole arrays only, so arrays of the lengths last used are kept. */
    private final byte[][] buffers = new byte[256][];

    private boolean closed;

    DiozeroI2c(Provider provider, Claim claim, int bus, int address) {
        this.provider = provider;
        this.claim = claim;
        if (provider.isBuiltIn()) {
            Provider.throwIfPresent(claim, DeviceFiles.LOCAL.i2cProblem(bus));
        }
        this.clockHertz = provider.isBuiltIn() ? DeviceFiles.LOCAL.i2cClockHertz(bus) : OptionalInt.empty();
        try {
            this.device = provider.factory().provisionI2CDevice(bus, address, AddressSize.SIZE_7);
        } catch (RuntimeException e) {
            throw provider.fault(claim, whyRefused(provider, bus, e), e);
        }
        if (device instanceof NativeI2CDeviceSMBus builtIn) {
            forbidResending(builtIn);
        }
    }

    /**
     * Diozero sends a half-sent write again from its start, and reports success. Its system property for that would also
     * change the application's own devices.
     */
    private void forbidResending(NativeI2CDeviceSMBus builtIn) {
        try {
            Field attempts = NativeI2CDeviceSMBus.class.getDeclaredField("numRetries");
            attempts.setAccessible(true);
            attempts.setInt(builtIn, 1);
        } catch (ReflectiveOperationException | RuntimeException e) {
            Claims.log(claim, "Diozero may resend a failed write; run with -Ddiozero.i2c.retryCount=1", e);
        }
    }

    private static String whyRefused(Provider provider, int bus, RuntimeException cause) {
        if (cause instanceof DeviceAlreadyOpenedException) {
            return "already in use elsewhere in this program; close it there";
        }
        if (cause instanceof DeviceBusyException) {
            return "in use by a kernel driver; remove its overlay or unbind it";
        }
        List<Integer> buses = provider.i2cBuses();
        return buses.contains(bus)
                ? "could not be opened: " + cause.getMessage()
                : DeviceFiles.missingI2cBus(bus, buses);
    }

    @Override
    public synchronized void write(byte[] bytes, int length) {
        byte[] buffer = bufferFor(bytes, length);
        System.arraycopy(bytes, 0, buffer, 0, length);
        try {
            device.writeBytes(buffer);
        } catch (RuntimeException e) {
            throw failure(e, length);
        }
    }

    @Override
    public synchronized void read(byte[] bytes, int length) {
        byte[] buffer = bufferFor(bytes, length);
        int received;
        try {
            received = device.readBytes(buffer);
        } catch (RuntimeException e) {
            throw failure(e, length);
        }
        if (received < length) {
            throw claim.fault("only " + received + " of " + length + " bytes came; check the wiring", null);
        }
        System.arraycopy(buffer, 0, bytes, 0, length);
    }

    private byte[] bufferFor(byte[] bytes, int length) {
        claim.checkTransfer(bytes, length);
        int slot = length % buffers.length;
        if (buffers[slot] == null || buffers[slot].length != length) {
            buffers[slot] = new byte[length];
        }
        return buffers[slot];
    }

    private DeviceException failure(RuntimeException cause, int length) {
        String problem = failures.explain(cause instanceof RuntimeIOException io ? -io.getError() : 0, length)
                .orElse("the transfer failed: " + cause.getMessage());
        return provider.fault(claim, problem, cause);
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

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            Provider.close(claim, device);
            claim.release();
        }
    }
}
