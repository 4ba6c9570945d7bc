package io.github.charpanel.board.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.github.charpanel.board.kernel.DeviceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventFilesTest {
    private Path root;
    private EventFiles files;

    @BeforeEach
    void plugIn(@TempDir Path folder) throws IOException {
        root = folder;
        files = new EventFiles(new DeviceFiles(root.toFile()));
        Files.createDirectories(root.resolve("dev/input/by-id"));
        Files.createFile(root.resolve("dev/input/mice"));
        add("event10", "Number Pad");
        add("event2", " Number Pad ");
        add("event3", "Number Pad\033[2J Control");
    }

    @Test
    void devicesAreListedByNumberWithNoControlCodes() {
        assertThat(files.list())
                .map(Object::toString)
                .containsExactly(
                        "/dev/input/event2 [Number Pad]",
                        "/dev/input/event3 [Number Pad [2J Control]",
                        "/dev/input/event10 [Number Pad]");
    }

    @Test
    void aNameMeansEveryFileOfExactlyThatName() throws IOException {
        assertThat(files.find("Number Pad")).containsExactly("event2", "event10");
        assertThat(files.find("Number")).isEmpty();
    }

    @Test
    void aPathMayBeALinkOrAbsentButNoOtherFile() throws IOException {
        Files.createSymbolicLink(root.resolve("dev/input/by-id/pad"), Path.of("../event3"));

        assertThat(files.find("/dev/input/by-id/pad")).containsExactly("event3");
        assertThat(files.find("/dev/input/event4")).isEmpty();
        assertThatIOException().isThrownBy(() -> files.find("/dev/input/mice")).withMessageStartingWith("not an input");
    }

    private void add(String file, String name) throws IOException {
        Files.createFile(root.resolve("dev/input/" + file));
        Path device = Files.createDirectories(root.resolve("sys/class/input/" + file + "/device"));
        Files.writeString(device.resolve("name"), name + "\n");
    }
}
