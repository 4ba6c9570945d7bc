package io.github.charpanel.menu.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes one change at a time: first on the disk, then in memory, and last for the listeners. Thread-safe. */
public final class Store {
    private static final System.Logger LOG = System.getLogger("io.github.charpanel");

    private final @Nullable SettingsFile file;
    private final String fileName;
    private final Consumer<? super String> warnings;
    private final Queue<Runnable> notifications = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean notifying = new AtomicBoolean();
    private volatile Document document;
    /** The content of the last write, if that failed. The file may show it although it is not on the disk. */
    private byte @Nullable [] unsynced;

    private boolean closed;

    private Store(@Nullable SettingsFile file, String fileName, Document document, Consumer<? super String> warnings) {
        this.file = file;
        this.fileName = fileName;
        this.document = document;
        this.warnings = warnings;
    }

    /** Returns a store with no file. */
    public static Store inMemory() {
        return new Store(null, "settings", Document.EMPTY, Store::log);
    }

    /** Locks and reads a file, and warns of the lines that have no effect. */
    public static Store open(Path path, Consumer<? super String> warnings) {
        try {
            SettingsFile file = SettingsFile.open(path);
            try {
                Store store = new Store(file, path.toString(), Document.parse(file.read()), warnings);
                store.document.reportIgnoredLines((line, text) -> warnings.accept(path + ":" + line + ": " + text));
                return store;
            } catch (IOException | RuntimeException e) {
                file.close();
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot use the settings file " + path + ": " + reason(e), e);
        }
    }

    private static @Nullable String reason(IOException failure) {
        // Its message is only a path, which may be that of the lock file.
        return failure instanceof AccessDeniedException
                ? "no permission for " + failure.getMessage()
                : failure.getMessage();
    }

    /** Logs a warning. */
    public static void log(String warning) {
        LOG.log(Level.WARNING, warning);
    }

    /** Returns the lines as they were last read or written. */
    public Document document() {
        return document;
    }

    /** Warns of something about a name, and gives its line if it has one. */
    public void warn(String name, String text) {
        int line = document.numberOf(name);
        warnings.accept(fileName + (line > 0 ? ":" + line : "") + ": " + name + ": " + text);
    }

    /**
     * Saves a change, applies it in memory and notifies the listeners. Both functions run under the store's lock, so
     * neither may call the user's code.
     *
     * @param edit changes the lines that the file has now, which a person may have edited
     * @param apply runs only if the change is on the disk
     */
    public void change(UnaryOperator<Document> edit, Runnable apply) {
        synchronized (this) {
            if (closed) {
                throw new IllegalStateException("The settings are closed");
            }
            document = file == null ? edit.apply(document) : save(file, edit);
            apply.run();
        }
        notifyListeners();
    }

    private Document save(SettingsFile target, UnaryOperator<Document> edit) {
        byte[] content = {};
        try {
            byte[] found = target.read();
            // An editor may have removed or emptied the file for a moment. The other values must not be lost.
            Document before = found.length == 0 ? document : Document.parse(found);
            Document after = edit.apply(before);
            content = after.toBytes();
            boolean fileIsGone = found.length == 0 && !before.names().isEmpty();
            if (fileIsGone || Arrays.equals(found, unsynced) || !Arrays.equals(content, before.toBytes())) {
                unsynced = content;
                target.write(content);
                unsynced = null;
            }
            return after;
        } catch (IOException e) {
            throw new UncheckedIOException(
                    target.whyNotSaved(content.length),
                    new IOException("Cannot save " + fileName + ": " + reason(e), e));
        }
    }

    /** Queues a call of a listener. Only for the {@code apply} step of a change, which fixes the order of the calls. */
    public void notifyLater(Runnable listener) {
        notifications.add(listener);
    }

    /** One thread at a time empties the queue, so the last value that a listener gets is the current one. */
    private void notifyListeners() {
        while (!notifications.isEmpty() && notifying.compareAndSet(false, true)) {
            try {
                Runnable listener = notifications.poll();
                if (listener != null) {
                    listener.run();
                }
            } catch (RuntimeException e) {
                // The value is saved, so the caller must not be told otherwise.
                LOG.log(Level.WARNING, "A listener of a setting failed", e);
            } finally {
                notifying.set(false);
            }
        }
    }

    /** Waits for a save in progress, and releases the file. May be repeated. */
    public synchronized void close() {
        try {
            if (!closed && file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot release the settings file " + fileName, e);
        } finally {
            closed = true;
        }
    }
}
