package io.github.charpanel.board.linux;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.claims.Claims;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Waits for the events of a board's files, on one daemon thread that lives from the first watch until the board closes. */
final class Edges implements Runnable, AutoCloseable {
    private static final int NONE = -1;
    private static final Duration PAUSE_AFTER_ERROR = Duration.ofMillis(250);

    private final SystemCalls calls;
    private final Map<Integer, Runnable> readers = new HashMap<>();

    private int set = NONE;
    private int stop = NONE;

    Edges(SystemCalls calls) {
        this.calls = calls;
    }

    /** Runs the reader, under no lock, while a file has events. Returns a failure as the system calls do. */
    synchronized int add(int file, Runnable reader) {
        int result = set < 0 ? start() : 0;
        if (result >= 0) {
            result = calls.epollAdd(set, file);
        }
        if (result >= 0) {
            readers.put(file, reader);
        }
        return result;
    }

    private int start() {
        boolean started = false;
        try {
            set = calls.epollCreate();
            stop = calls.eventfd();
            int result = set < 0 || stop < 0 ? Math.min(set, stop) : calls.epollAdd(set, stop);
            if (result >= 0) {
                Thread thread = new Thread(this, "charpanel-edges");
                thread.setDaemon(true);
                thread.start();
                started = true;
            }
            return result;
        } finally {
            if (!started) {
                closeFiles();
            }
        }
    }

    /** Stops watching a file, if it was watched. Its reader may run once more. */
    synchronized void remove(int file) {
        if (readers.remove(file) != null) {
            calls.epollRemove(set, file);
        }
    }

    @Override
    public void run() {
        int ownSet;
        int ownStop;
        synchronized (this) {
            ownSet = set;
            ownStop = stop;
        }
        while (reportNext(ownSet, ownStop)) {
            // Until the board closes.
        }
        closeFiles();
    }

    private boolean reportNext(int ownSet, int ownStop) {
        try {
            // A signal makes it fail, which matches no file.
            int ready = calls.epollWait(ownSet);
            Runnable reader = readerOf(ready);
            if (reader != null) {
                reader.run();
            }
            return ready != ownStop;
        } catch (Throwable e) {
            // Such as a lack of memory. To end here would leave every keypad deaf.
            Claims.log("The pins' edges", "could not be read", e);
            Clock.system().restUntil(Clock.system().after(PAUSE_AFTER_ERROR));
            return true;
        }
    }

    private synchronized @Nullable Runnable readerOf(int file) {
        return readers.get(file);
    }

    private synchronized void closeFiles() {
        for (int descriptor : new int[] {set, stop}) {
            if (descriptor >= 0) {
                calls.close(descriptor);
            }
        }
        set = NONE;
        stop = NONE;
    }

    /** Ends the thread, once the lines are removed. */
    @Override
    public synchronized void close() {
        if (stop >= 0) {
            calls.write(stop, new byte[] {1, 0, 0, 0, 0, 0, 0, 0}, Long.BYTES);
        }
    }
}
