package io.github.charpanel.board.diozero;

import com.diozero.internal.provider.builtin.DefaultDeviceFactory;
import com.diozero.internal.spi.InternalDeviceInterface;
import com.diozero.internal.spi.NativeDeviceFactoryInterface;
import com.diozero.sbc.BoardInfo;
import com.diozero.util.PropertyUtil;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.claims.BusPins;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.kernel.DeviceFiles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Diozero device factory, and what every kind of device needs to know about it. */
final class Provider extends BusPins {
    private final NativeDeviceFactoryInterface factory;
    private final Optional<BuiltInChips> chips;

    Provider(NativeDeviceFactoryInterface factory) {
        this.factory = factory;
        this.chips = factory instanceof DefaultDeviceFactory builtIn
                        && PropertyUtil.getBooleanProperty("diozero.gpio.chardev", true)
                ? Optional.of(new BuiltInChips(builtIn))
                : Optional.empty();
    }

    /** Returns the chips behind the pins, unless the provider has pins of its own or was told to use sysfs. */
    Optional<BuiltInChips> chips() {
        return chips;
    }

    NativeDeviceFactoryInterface factory() {
        return factory;
    }

    /** Returns whether this is Diozero's own provider. Another may be talking to a different computer. */
    boolean isBuiltIn() {
        return factory instanceof DefaultDeviceFactory;
    }

    @Override
    protected boolean isRaspberryPi() {
        return chips.isPresent() && chips.get().lines().isRaspberryPi();
    }

    @Override
    protected Optional<String> kernelDevice(String bus) {
        return DeviceFiles.LOCAL.kernelDevice(bus);
    }

    List<Integer> i2cBuses() {
        return isBuiltIn()
                ? DeviceFiles.LOCAL.i2cBuses()
                : factory.getI2CBusNumbers().stream().sorted().toList();
    }

    String boardName() {
        BoardInfo info = factory.getBoardInfo();
        String name = Stream.of(info.getMake(), info.getModel())
                .filter(part -> part != null && !part.isBlank() && !part.equalsIgnoreCase(BoardInfo.UNKNOWN))
                .map(String::strip)
                .collect(Collectors.joining(" "));
        return name.isEmpty() ? "unrecognised board" : name;
    }

    /**
     * Throws a problem that the device files show. Check them first, because Diozero's native code prints its errors.
     */
    static void throwIfPresent(Claim claim, Optional<String> problem) {
        if (problem.isPresent()) {
            throw claim.fault(problem.get(), null);
        }
    }

    DeviceException fault(Claim claim, String problem, RuntimeException cause) {
        return factory.isClosed()
                ? DeviceException.boardClosed(claim + ": the board is closed")
                : claim.fault(problem, cause);
    }

    /** Closes a device, and never throws. */
    static void close(Claim claim, InternalDeviceInterface device) {
        try {
            // Diozero warns about a second close.
            if (device.isOpen()) {
                device.close();
            }
        } catch (Throwable e) {
            Claims.log(claim, "could not be closed", e);
        }
    }
}
