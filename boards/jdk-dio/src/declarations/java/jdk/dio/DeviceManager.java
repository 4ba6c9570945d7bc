package jdk.dio;

import java.io.IOException;
import java.util.Objects;

/** Opens devices. */
public final class DeviceManager {
    /** What a test puts behind these declarations. The real API has no such type. */
    public interface Platform {
        /** Does the work of {@link DeviceManager#open}. */
        Device<?> open(DeviceConfig<?> config) throws IOException;
    }

    private static volatile Platform platform;

    private DeviceManager() {}

    /** Opens all later devices on this platform. The real API has no such method. */
    public static void runOn(Platform standIn) {
        platform = standIn;
    }

    /** Opens a device for this caller alone. */
    public static <P extends Device<? super P>> P open(Class<P> type, DeviceConfig<? super P> config)
            throws IOException {
        return type.cast(Objects.requireNonNull(platform, "call runOn first").open(config));
    }
}
