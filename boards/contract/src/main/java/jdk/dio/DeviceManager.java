package jdk.dio;

import io.github.charpanel.board.contract.DioStandIn;
import java.io.IOException;

/** Opens devices on the {@link DioStandIn}. */
public final class DeviceManager {
    private DeviceManager() {}

    /** Opens a device for this caller alone. */
    public static <P extends Device<? super P>> P open(Class<P> type, DeviceConfig<? super P> config)
            throws IOException {
        return type.cast(DioStandIn.open(config));
    }
}
