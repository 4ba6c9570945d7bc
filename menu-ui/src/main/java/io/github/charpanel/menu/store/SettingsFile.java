package io.github.charpanel.menu.store;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A file that one program at a time has open, and that is replaced whole or not at all. Not thread-safe. */
final class SettingsFile {
    private static final int LARGEST = 4 << 20;
    private static final int MOST_LINKS = 40;
    /** Closing any descriptor of a file releases the process's lock on it, so a second open must not get that far. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final Path folder;
    private final boolean posix;
    /** Null as long as the lock file cannot be written, as on a read-only disk. */
    private @Nullable FileChannel lock;

    private SettingsFile(Path path, Path folder) {
        this.path = path;
        this.folder = folder;
        this.posix = path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** Opens the file that this path leads to, so that a symbolic link stays a link. The file need not exist. */
    static SettingsFile open(Path given) throws IOException {
        Path path = given.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path) && links < MOST_LINKS; links++) {
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        Path parent = path.getParent();
        if (parent == null || (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !Files.isRegularFile(path))) {
            throw new IOException("it is not a regular file");
        }
        Path folder;
        try {
            folder = parent.toRealPath();
        } catch (NoSuchFileException missing) {
            throw new IOException("there is no folder " + parent, missing);
        }
        if (!Files.isDirectory(folder)) {
            throw new IOException(parent + " is not a folder");
        }
        SettingsFile file = new SettingsFile(folder.resolve(path.getFileName()), folder);
        if (!OPEN.add(file.path)) {
            throw new IOException("this program has it open already");
        }
        try {
            file.lock();
        } catch (FileSystemException cannotWrite) {
            // The values can still be read. Each save tries again to take the lock.
            return file;
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
        return file;
    }

    /** Locks a file of its own, since each save puts a new file in the place of the settings. */
    private void lock() throws IOException {
        if (lock != null) {
            return;
        }
        Path lockFile = beside(".lock");
        FileChannel channel;
        try {
            channel = create(lockFile);
        } catch (FileAlreadyExistsException usual) {
            channel = FileChannel.open(lockFile, WRITE);
        }
        try {
            if (channel.tryLock() == null) {
                throw new IOException("another program has it open");
            }
            lock = channel;
        } finally {
            if (lock == null) {
                channel.close();
            }
        }
    }

    /** Returns the file's bytes, or none if there is no file. */
    byte[] read() throws IOException {
        try {
            Files.readAttributes(path, BasicFileAttributes.class);
        } catch (NoSuchFileException missing) {
            return new byte[0];
        }
        // Unlike a channel, this stream also works on an interrupted thread.
        try (InputStream in = new FileInputStream(path.toFile())) {
            return checkSize(in.readNBytes(LARGEST + 1));
        }
    }

    /** Returns once these bytes are on the disk. An interrupt does not stop it, and stays pending. */
    void write(byte[] content) throws IOException {
        checkSize(content);
        lock();
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    replace(content);
                    return;
                } catch (ClosedByInterruptException e) {
                    interrupted |= Thread.interrupted();
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void replace(byte[] content) throws IOException {
        Path next = beside(".new");
        // A power cut may have left one.
        Files.deleteIfExists(next);
        try {
            try (FileChannel out = create(next)) {
                ByteBuffer rest = ByteBuffer.wrap(content);
                while (rest.hasRemaining()) {
                    out.write(rest);
                }
                // The content must reach the disk before the name points to it.
                out.force(true);
            }
            Files.move(next, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(next);
        }
        // The new name is part of the folder. Windows cannot open a folder.
        if (posix) {
            try (FileChannel names = FileChannel.open(folder, READ)) {
                names.force(true);
            }
        }
    }

    /** Creates a file with the owner and mode of the settings file, or for its owner alone if there is none yet. */
    private FileChannel create(Path file) throws IOException {
        if (!posix) {
            return FileChannel.open(file, CREATE_NEW, WRITE);
        }
        FileAttribute<?> ownerOnly = PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));
        FileChannel channel = FileChannel.open(file, Set.of(CREATE_NEW, WRITE), ownerOnly);
        try {
            PosixFileAttributes old = Files.readAttributes(path, PosixFileAttributes.class);
            PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            // If the group cannot be kept, the old mode would let another group in.
            view.setGroup(old.group());
            // A lock file that copied the mode of a write-protected file could never be locked again.
            if (old.permissions().contains(PosixFilePermission.OWNER_WRITE)) {
                view.setPermissions(old.permissions());
            }
            view.setOwner(old.owner());
        } catch (IOException notPossible) {
            // There is no old file, or only root may do this, or the file system has no owners. The value matters more.
            return channel;
        }
        return channel;
    }

    /** Returns the message for a save that failed, in few enough words for a panel. */
    String whyNotSaved(int size) {
        if (!Files.isWritable(folder) || (Files.exists(path) && !Files.isWritable(path))) {
            return "Not saved: read-only";
        }
        // A file takes whole blocks, and its folder may need one more.
        return size <= LARGEST && folder.toFile().getUsableSpace() < size + 8192L
                ? "Not saved: disk full"
                : "Not saved";
    }

    /** Releases the lock. The lock file stays: if it were deleted, two programs could each lock one of that name. */
    void close() throws IOException {
        try {
            if (lock != null) {
                lock.close();
            }
        } finally {
            OPEN.remove(path);
        }
    }

    private Path beside(String suffix) {
        return folder.resolve(Objects.requireNonNull(path.getFileName()) + suffix);
    }

    private static byte[] checkSize(byte[] content) throws IOException {
        if (content.length > LARGEST) {
            throw new IOException("it is over the limit of 4 MiB");
        }
        return content;
    }
}
