package io.github.charpanel.board.diozero;

import com.diozero.api.DeviceAlreadyOpenedException;
import com.diozero.api.DeviceBusyException;
import com.diozero.api.I2CConstants.AddressSize;
import com.diozero.api.RuntimeIOException;
import com.diozero.internal.spi.InternalI2CDeviceInterface;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.I2cDevice;
import io.github.charpanel.board.claims.Claims.Claim;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** An I2C address, through Diozero. */
final class DiozeroI2c implements I2cDevice {

    // Linux's error numbers. Bus drivers differ in which of the first three means "no acknowledge".
    private static final int EIO = -5;
    private static final int ENXIO = -6;
    private static final int EREMOTEIO = -121;
    private static final int ETIMEDOUT = -110;

    private final Provider provider;
    private final Claim claim;
    private final InternalI2CDeviceInterface device;
    private final OptionalInt clockHertz;

    /** Diozero transfers whole arrays only, so arrays of the lengths last used are kept. */
    private final byte[][] buffers = new byte[256][];

    private boolean closed;

    DiozeroI2c(Provider provider, Claim claim, int bus, int address) {
        this.provider = provider;
        this.claim = claim;
        // Asked first, because Diozero's native code prints its own complaint.
        Optional<String> problem = provider.files().flatMap(files -> files.i2cProblem(bus, provider.i2cBuses()));
        if (problem.isPresent()) {
            throw claim.fault(problem.get(), null);
        }
        this.clockHertz =
                provider.files().map(files -> files.i2cClockHertz(bus)).orElse(OptionalInt.empty());
        try {
            this.device = provider.factory().provisionI2CDevice(bus, address, AddressSize.SIZE_7);
        } catch (RuntimeException e) {
            throw provider.fault(claim, whyRefused(provider, bus, e), e);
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
            throw failure(e);
        }
    }

    @Override
    public synchronized void read(byte[] bytes, int length) {
        byte[] buffer = bufferFor(bytes, length);
        int received;
        try {
            received = device.readBytes(buffer);
        } catch (RuntimeException e) {
            throw failure(e);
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

    private DeviceException failure(RuntimeException cause) {
        String problem = switch (cause instanceof RuntimeIOException io ? io.getError() : 0) {
            case EIO, ENXIO, EREMOTEIO -> "nothing answers; check the address, the power, and the SDA and SCL wires";
            case ETIMEDOUT -> "the bus timed out; check that SDA and SCL have pull-ups and that nothing holds them low";
            default -> "the transfer failed: " + cause.getMessage();
        };
        return provider.fault(claim, problem, cause);
    }

    @Override
    public OptionalInt clockHertz() {
        return clockHertz;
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
