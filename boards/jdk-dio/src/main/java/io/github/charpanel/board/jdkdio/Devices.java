package io.github.charpanel.board.jdkdio;

import io.github.charpanel.board.claims.Claims.Claim;
import java.io.IOException;
import java.util.function.Supplier;
import jdk.dio.Device;
import jdk.dio.DeviceConfig;
import jdk.dio.DeviceManager;

/** Opens jdk.dio's devices, and explains its refusals. */
final class Devices {
    /** Asks for the platform's own controller, mode or clock. */
    static final int DEFAULT = -1;

    private Devices() {}

    /** Opens a device. {@code missing} is the problem to report if there is no such device. */
    static <P extends Device<P>> P open(Claim claim, Class<P> type, Supplier<DeviceConfig<P>> config, String missing) {
        try {
            return DeviceManager.open(type, config.get());
        } catch (SecurityException e) {
            throw claim.fault("no permission; grant it in the Java security policy (" + e.getMessage() + ")", e);
        } catch (LinkageError e) {
            throw claim.fault("jdk.dio cannot be loaded; check that libdio.so is on java.library.path (" + e + ")", e);
        } catch (IOException | RuntimeException e) {
            // By name, so that the jar links against as little of the API as it can.
            String problem = switch (e.getClass().getSimpleName()) {
                case "DeviceNotFoundException", "IllegalArgumentException" -> missing;
                case "UnavailableDeviceException" -> "in use by another program or elsewhere in this one; stop that";
                default ->
                    "could not be opened; check that it exists, is free, and that this user may use it (" + e + ")";
            };
            throw claim.fault(problem, e);
        }
    }
}
