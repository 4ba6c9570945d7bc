package jdk.dio;

import java.io.IOException;

/** Opens devices. */
public class DeviceManager {
    private DeviceManager() {}

    /** Opens a device for this caller alone. */
    public static native <P extends Device<? super P>> P open(Class<P> type, DeviceConfig<? super P> config)
            throws IOException;
}
