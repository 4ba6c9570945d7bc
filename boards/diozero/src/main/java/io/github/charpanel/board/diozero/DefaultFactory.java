package io.github.charpanel.board.diozero;

import com.diozero.internal.spi.NativeDeviceFactoryInterface;
import com.diozero.sbc.DeviceFactoryHelper;
import com.diozero.sbc.LocalSystemInfo;
import com.diozero.util.LibraryLoader;
import io.github.charpanel.board.DeviceException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Starts Diozero's default device factory: quietly, and with the right native library. */
final class DefaultFactory {
    private static final String LEVEL = "tinylog.level@com.diozero";

    /** Diozero's settings ask for this package's debug lines, which makes every debug call look up its caller. */
    private static final String MOCK_LEVEL = LEVEL + ".internal.provider.mock";

    /** A key that identifies the settings file in Diozero's jar. No application's own file has it. */
    private static final String DIOZEROS_SETTING = "level@com.diozero.sampleapps";

    private DefaultFactory() {}

    static synchronized NativeDeviceFactoryInterface start() {
        // Diozero logs stack traces on a board that it does not know. What matters reaches the user as an exception.
        boolean quiet = !applicationSetsUpLogging();
        try {
            if (quiet) {
                System.setProperty(LEVEL, "off");
                System.setProperty(MOCK_LEVEL, "off");
            }
            if ("arm".equals(System.getProperty("os.arch"))) {
                // Diozero names the folder after the kernel's processor, which may have 64 bits. The first call wins.
                String folder = LocalSystemInfo.getInstance().isArmv6() ? "linux-armv6" : "linux-armv7";
                LibraryLoader.loadLibrary(LibraryLoader.class, "diozero-system-utils", folder);
            }
            return DeviceFactoryHelper.getNativeDeviceFactory();
        } catch (RuntimeException | LinkageError e) {
            throw new DeviceException(
                    "Diozero cannot start: it needs Linux with glibc on ARM or x86-64, and a java.io.tmpdir from which it"
                            + " may load its native library; LinuxBoard needs less (" + e + ")",
                    e);
        } finally {
            // tinylog has read them by now, and reads them only once.
            if (quiet) {
                System.clearProperty(LEVEL);
                System.clearProperty(MOCK_LEVEL);
            }
        }
    }

    private static boolean applicationSetsUpLogging() {
        for (String name : System.getProperties().stringPropertyNames()) {
            if (name.startsWith("tinylog.")) {
                return true;
            }
        }
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        if (loader == null) {
            loader = DefaultFactory.class.getClassLoader();
        }
        // In the order that tinylog tries them.
        for (String name : new String[] {"tinylog-dev.properties", "tinylog-test.properties", "tinylog.properties"}) {
            try (InputStream settings = loader.getResourceAsStream(name)) {
                if (settings != null) {
                    return !new String(settings.readAllBytes(), StandardCharsets.ISO_8859_1).contains(DIOZEROS_SETTING);
                }
            } catch (IOException e) {
                return true;
            }
        }
        return false;
    }
}
