package io.github.charpanel.board.linux;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Starts JNA without its two slowest steps: seeding a secure random generator to name a temporary file, and running
 * {@code ldconfig}. It uses JNA's documented properties, and none that the application has set.
 */
final class JnaStartUp {
    private static final String BOOT_PATH = "jna.boot.library.path";
    private static final String SYSTEM_PATH = "jna.platform.library.path";
    private static final String LIBRARY = "libjnidispatch.so";

    private JnaStartUp() {}

    /** Binds the native methods of a class to the C library that the JVM runs on. */
    static void register(Class<?> functions) {
        if (!isSet(SYSTEM_PATH)) {
            // Setting this stops JNA from running ldconfig. It stays set for every user of JNA in this JVM.
            String triplet = System.getProperty("os.arch").replace("amd64", "x86_64")
                    + (Platform.ARCH.startsWith("arm") ? "-linux-gnueabihf" : "-linux-gnu");
            System.setProperty(
                    SYSTEM_PATH,
                    "/usr/lib/" + triplet + ":/lib/" + triplet + ":/usr/lib64:/lib64:/usr/lib:/lib:/usr/local/lib");
        }
        File folder = new File(
                System.getProperty("jna.tmpdir", System.getProperty("java.io.tmpdir")),
                "charpanel-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        boolean ours = !isSet("jna.loaded")
                && !isSet(BOOT_PATH)
                && !isSet("jna.nounpack")
                && !isSet("jna.noclasspath")
                && !isSet("jna.nosys")
                && create(folder);
        try {
            if (ours && unpack(new File(folder, LIBRARY))) {
                // If it cannot be run from there, JNA goes on to its own way.
                System.setProperty(BOOT_PATH, folder.getPath());
            }
            Native.register(functions, NativeLibrary.getProcess());
        } finally {
            if (ours) {
                System.clearProperty(BOOT_PATH);
                new File(folder, LIBRARY).delete();
                folder.delete();
            }
        }
    }

    private static boolean isSet(String property) {
        return System.getProperty(property) != null;
    }

    /** The name need not be secret: the folder is new and its owner's alone, or is not used. */
    private static boolean create(File folder) {
        try {
            Files.createDirectory(
                    folder.toPath(),
                    PosixFilePermissions.asFileAttribute(Set.of(
                            PosixFilePermission.OWNER_READ,
                            PosixFilePermission.OWNER_WRITE,
                            PosixFilePermission.OWNER_EXECUTE)));
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean unpack(File file) {
        try (InputStream library = Platform.class.getResourceAsStream(Platform.RESOURCE_PREFIX + "/" + LIBRARY);
                OutputStream copy = new FileOutputStream(file)) {
            return library != null && library.transferTo(copy) > 0;
        } catch (IOException e) {
            return false;
        }
    }
}
