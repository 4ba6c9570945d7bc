package io.github.charpanel.panel.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SocketFileTest extends Served {
    @Test
    void nothingInTheFolderIsEverOpenToOthers() throws IOException {
        Set<String> modes = ConcurrentHashMap.newKeySet();
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> watcher = CompletableFuture.runAsync(() -> {
            while (!done.get()) {
                noteModes(modes);
            }
        });
        try {
            for (int i = 0; i < 200; i++) {
                serve(false).close();
            }
        } finally {
            done.set(true);
            watcher.join();
        }
        serve(false);
        noteModes(modes);

        assertThat(modes).contains("socket rw-rw----").isSubsetOf("socket rw-rw----", "other rwx------");
    }

    private void noteModes(Set<String> modes) {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                modes.add((file.equals(path) ? "socket " : "other ")
                        + PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
            }
        } catch (IOException removedMeanwhile) {
            // The next listing sees what is there then.
        }
    }

    @Test
    void aSocketLeftByAKilledProgramIsReplaced() throws IOException {
        abandonSocket(path);

        serve(false);

        assertThat(new Client().screen()).startsWith("charpanel 1");
    }

    @Test
    void aLiveSocketIsLeftToItsProgram() throws IOException {
        serve(false);

        assertThatThrownBy(() -> serve(true))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll(path.toString(), "a running program");
        assertThat(new Client().screen()).endsWith("end").noneMatch(line -> line.startsWith("keys"));
    }

    @Test
    void theSocketOfAStoppedProgramIsLeftTooThoughItsQueueIsFull() throws IOException {
        try (ServerSocketChannel stopped = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            stopped.bind(UnixDomainSocketAddress.of(path), 1);
            for (int i = 0; i < 5; i++) {
                assertThatThrownBy(() -> serve(false)).hasMessageMatching(".*(a running program|may be in use).*");
            }
        }
    }

    @Test
    void noOtherKindOfFileIsReplaced() throws IOException {
        Files.writeString(path, "precious");
        assertThatThrownBy(() -> serve(false)).hasMessageContaining("is not a socket");
        assertThat(path).hasContent("precious");

        Files.delete(path);
        Files.createSymbolicLink(path, abandonSocket(folder.resolve("other")));
        assertThatThrownBy(() -> serve(false)).hasMessageContaining("is not a socket");
        assertThat(path).isSymbolicLink();

        Files.delete(path);
        Files.createDirectory(path);
        assertThatThrownBy(() -> serve(false)).hasMessageContaining("it is a folder");
    }

    @Test
    void closingLeavesAFileThatHasTakenTheName() throws IOException {
        RemoteServer server = serve(false);
        Files.delete(path);
        Files.writeString(path, "precious");

        server.close();

        assertThat(path).hasContent("precious");
    }

    @Test
    void aPathThatCannotServeIsNamedAndLeavesNothingBehind() throws IOException {
        path = folder.resolve("missing/panel.sock");
        assertThatThrownBy(() -> serve(false)).hasMessageContainingAll("missing/panel.sock", "no such file or folder");

        int room = 90 - folder.toString().length() - 1;
        path = folder.resolve("s".repeat(room + 1));
        assertThatThrownBy(() -> serve(false)).hasMessageContaining("91 bytes, but the most for a socket is 90");
        assertThat(folder).isEmptyDirectory();

        path = Files.createDirectory(folder.resolve("f".repeat(room - 2))).resolve("s");
        serve(false);
        assertThat(new Client().screen()).endsWith("end");
    }

    private static Path abandonSocket(Path place) throws IOException {
        ServerSocketChannel.open(StandardProtocolFamily.UNIX)
                .bind(UnixDomainSocketAddress.of(place))
                .close();
        return place;
    }
}
