package io.github.charpanel.board.diozero;

import com.diozero.api.PinInfo;
import com.diozero.internal.spi.DeviceFactoryInterface;
import com.diozero.internal.spi.InternalDeviceInterface;
import com.diozero.internal.spi.NativeDeviceFactoryInterface;
import com.diozero.sbc.BoardPinInfo;
import io.github.charpanel.board.Board;
import io.github.charpanel.board.claims.ShutdownHook;
import org.jspecify.annotations.Nullable;

/**
 * Closes a board before its device factory or the JVM takes the pins away. A factory closes the expansion boards
 * registered with it before its own devices, so this class registers as one.
 */
final class Shutdown implements DeviceFactoryInterface {
    /** Diozero's own hook closes only its default factory. */
    private final ShutdownHook hook = new ShutdownHook(this);

    /** Dropped once it is closed, because nothing can be unregistered from a factory. */
    private volatile @Nullable Board board;

    void register(Board board, NativeDeviceFactoryInterface factory) {
        this.board = board;
        hook.set();
        factory.registerDeviceFactory(this);
    }

    /** Drops the board and the hook, once the board is closed. */
    void unregister() {
        board = null;
        hook.remove();
    }

    @Override
    public void close() {
        Board open = board;
        if (open != null) {
            open.close();
        }
    }

    @Override
    public boolean isClosed() {
        return board == null;
    }

    @Override
    public String getName() {
        return "Charpanel";
    }

    // Nothing calls these. A dynamic proxy would need no such methods, but is slow to create.

    @Override
    public void reopen() {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean isDeviceOpened(String key) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void deviceOpened(InternalDeviceInterface device) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void deviceClosed(InternalDeviceInterface device) {
        throw new UnsupportedOperationException();
    }

    @Override
    public BoardPinInfo getBoardPinInfo() {
        throw new UnsupportedOperationException();
    }

    @Override
    public String createPinKey(PinInfo pin) {
        throw new UnsupportedOperationException();
    }

    @Override
    public String createPwmPinKey(PinInfo pin) {
        throw new UnsupportedOperationException();
    }

    @Override
    public String createServoPinKey(PinInfo pin) {
        throw new UnsupportedOperationException();
    }

    @Override
    public String createI2CKey(int bus, int address) {
        throw new UnsupportedOperationException();
    }

    @Override
    public String createSpiKey(int bus, int chipSelect) {
        throw new UnsupportedOperationException();
    }

    @Override
    public String createSerialKey(String file) {
        throw new UnsupportedOperationException();
    }

    @Override
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public <T extends InternalDeviceInterface> T getDevice(String key) {
        throw new UnsupportedOperationException();
    }
}
