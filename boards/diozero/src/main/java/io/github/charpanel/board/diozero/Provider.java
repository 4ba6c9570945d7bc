package io.github.charpanel.board.diozero;

import com.diozero.internal.provider.builtin.DefaultDeviceFactory;
import com.diozero.internal.spi.InternalDeviceInterface;
import com.diozero.internal.spi.NativeDeviceFactoryInterface;
import com.diozero.sbc.BoardInfo;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.claims.Claims.Claim;
import io.github.charpanel.board.faults.Outage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Diozero device factory, and what every kind of device needs to know about it. */
final class Provider {
    private final NativeDeviceFactoryInterface factory;

    Provider(NativeDeviceFactoryInterface factory) {
        this.factory = factory;
    }

    NativeDeviceFactoryInterface factory() {
        return factory;
    }

    /** Returns whether this is Diozero's own provider. Another may be talking to a different computer. */
    boolean isBuiltIn() {
        return factory instanceof DefaultDeviceFactory;
    }

    /** Returns the files behind the devices, if they are this computer's. */
    Optional<DeviceFiles> files() {
        return isBuiltIn() ? Optional.of(DeviceFiles.LOCAL) : Optional.empty();
    }

    List<Integer> i2cBuses() {
        return factory.getI2CBusNumbers().stream().sorted().toList();
    }

    String boardName() {
        BoardInfo info = factory.getBoardInfo();
        String name = Stream.of(info.getMake(), info.getModel())
                .filter(part -> part != null && !part.isBlank() && !part.equalsIgnoreCase(BoardInfo.UNKNOWN))
                .map(String::strip)
                .collect(Collectors.joining(" "));
        return name.isEmpty() ? "unrecognised board" : name;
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
        } catch (RuntimeException e) {
            Outage.log(new DeviceException(claim + ": could not be closed: " + e.getMessage(), e));
        }
    }
}
