package io.github.charpanel.board.diozero;

import com.diozero.api.SpiClockMode;
import com.diozero.internal.spi.InternalSpiDeviceInterface;
import io.github.charpanel.board.SpiDevice;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.kernel.DeviceFiles;

/** An SPI chip select, through Diozero. */
final class DiozeroSpi implements SpiDevice {
    private final Provider provider;
    private final Claim claim;
    private final InternalSpiDeviceInterface device;
    private boolean closed;

    DiozeroSpi(Provider provider, Claim claim, int bus, int chipSelect, int hertz) {
        this.provider = provider;
        this.claim = claim;
        if (provider.isBuiltIn()) {
            Provider.throwIfPresent(claim, DeviceFiles.LOCAL.spiProblem(bus, chipSelect));
        }
        try {
            this.device = provider.factory().provisionSpiDevice(bus, chipSelect, hertz, SpiClockMode.MODE_0, false);
        } catch (RuntimeException e) {
            throw provider.fault(
                    claim, "could not be opened; check that it exists and is free (" + e.getMessage() + ")", e);
        }
    }

    @Override
    public synchronized void write(byte[] bytes, int length) {
        // Diozero's native code would read past the end of the array.
        claim.checkTransfer(length, bytes.length);
        try {
            device.write(bytes, 0, length);
        } catch (RuntimeException e) {
            throw provider.fault(claim, "the transfer failed: " + e.getMessage(), e);
        }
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
