package io.github.charpanel.board.linux;

import io.github.charpanel.board.InputDeviceInfo;
import io.github.charpanel.board.kernel.DeviceFiles;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the files {@code /dev/input/eventN}. Names come from sysfs, so that no device has to be opened to find one. */
record EventFiles(DeviceFiles files) {
    private static final Pattern EVENT_FILE = Pattern.compile("event\\d+");

    List<InputDeviceInfo> list() {
        return all().stream()
                .map(file -> new InputDeviceInfo("/dev/input/" + file, deviceName(file)))
                .toList();
    }

    /**
     * Returns the files, such as {@code event3}, that a path or a name means now. One USB device may have several of one
     * name.
     *
     * @throws IOException if a path leads to some other file
     */
    List<String> find(String device) throws IOException {
        if (!device.startsWith("/")) {
            return all().stream()
                    .filter(file -> deviceName(file).equals(device))
                    .toList();
        }
        File target = files.file(device).getCanonicalFile();
        if (!target.exists()) {
            return List.of();
        }
        // Merely to open some devices, such as a watchdog, does harm.
        if (!EVENT_FILE.matcher(target.getName()).matches()
                || !files.file("dev/input").getCanonicalFile().equals(target.getParentFile())) {
            throw new IOException("not an input device; give /dev/input/eventN, a link to one, or the device's name");
        }
        return List.of(target.getName());
    }

    private List<String> all() {
        String[] names = files.file("dev/input").list();
        return Arrays.stream(names == null ? new String[0] : names)
                .filter(EVENT_FILE.asMatchPredicate())
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** A device chooses its own name, so spaces may pad it, and it must not reach a terminal as control codes. */
    private String deviceName(String file) {
        try (InputStream name = new FileInputStream(files.file("sys/class/input/" + file + "/device/name"))) {
            return new String(name.readAllBytes(), StandardCharsets.UTF_8)
                    .replaceAll("\\p{Cc}", " ")
                    .strip();
        } catch (IOException unplugged) {
            return "";
        }
    }
}
