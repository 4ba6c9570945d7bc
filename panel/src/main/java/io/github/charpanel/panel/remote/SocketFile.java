package io.github.charpanel.panel.remote;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A listening socket's name in the file system, which only its owner and group can ever open. */
final class SocketFile implements AutoCloseable {
    /** Systems allow a little over 100 bytes, and the temporary name is up to 10 longer than the final one. */
    private static final int LONGEST_PATH = 90;

    private static final int TYPE_BITS = 0xF000;
    private static final int SOCKET_TYPE = 0xC000;
    private static final int OWNER_BITS = 0b111_000_000;

    private final Path path;
    private final @Nullable Object identity;

    private SocketFile(Path path, @Nullable Object identity) {
        this.path = path;
        this.identity = identity;
    }

    /** Binds a channel to a path. It replaces a socket on which nobody listens, and nothing else. */
    static SocketFile bind(ServerSocketChannel channel, Path path) throws IOException {
        int length = path.toString().getBytes(StandardCharsets.UTF_8).length;
        if (length > LONGEST_PATH) {
            throw new IOException("the path has " + length + " bytes, but the most for a socket is " + LONGEST_PATH);
        }
        removeIfAbandoned(path);
        // A socket is created with whatever mode the umask leaves. So it starts in a folder that nobody else can enter.
        String random = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
        Path folder = Files.createDirectory(
                path.resolveSibling("." + random),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        Path temporary = folder.resolve("s");
        try {
            restoreOwnersRights(folder);
            channel.bind(UnixDomainSocketAddress.of(temporary));
            Files.setPosixFilePermissions(temporary, PosixFilePermissions.fromString("rw-rw----"));
            SocketFile file = new SocketFile(path, identityOf(temporary));
            // Unlike a move, a link fails if the name has been taken meanwhile.
            Files.createLink(path, temporary);
            return file;
        } finally {
            Files.deleteIfExists(temporary);
            Files.delete(folder);
        }
    }

    /** A umask such as 0177 takes some of them. The set-group-ID bit stays, since it gives the socket its group. */
    private static void restoreOwnersRights(Path folder) throws IOException {
        int mode = (int) Files.getAttribute(folder, "unix:mode", NOFOLLOW_LINKS);
        if ((mode & OWNER_BITS) != OWNER_BITS) {
            Files.setAttribute(folder, "unix:mode", (mode & ~TYPE_BITS) | OWNER_BITS);
        }
    }

    private static void removeIfAbandoned(Path path) throws IOException {
        if (!Files.exists(path, NOFOLLOW_LINKS)) {
            return;
        }
        SocketFile found = new SocketFile(path, identityOf(path));
        if (((int) Files.getAttribute(path, "unix:mode", NOFOLLOW_LINKS) & TYPE_BITS) != SOCKET_TYPE) {
            throw new IOException("it exists and is not a socket, so it is left as it is; choose another name");
        }
        try (SocketChannel probe = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            // A blocking call would wait for ever on a program that is stopped.
            probe.configureBlocking(false);
            probe.connect(UnixDomainSocketAddress.of(path));
        } catch (ConnectException nobodyListens) {
            found.close();
            return;
        } catch (IOException e) {
            throw new IOException("a socket is there that may be in use (" + e.getMessage() + ")", e);
        }
        throw new IOException("a running program has a socket there; stop it, or choose another name");
    }

    private static @Nullable Object identityOf(Path path) throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS)
                .fileKey();
    }

    /** Removes the name, unless another file has taken it. */
    @Override
    public void close() throws IOException {
        try {
            if (Objects.equals(identity, identityOf(path))) {
                Files.delete(path);
            }
        } catch (NoSuchFileException removed) {
            // That is what was wanted.
        }
    }
}
