package io.github.charpanel.board.linux;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.faults.Outage;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Waits for the events of a board's files, on one daemon thread that lives from the first watch until the board closes. */
final class EpollLoop implements Runnable, AutoCloseable {
    private static final int NONE = -1;
    private static final Duration PAUSE_AFTER_ERROR = Duration.ofMillis(250);

    private final SystemCalls calls;
    private final Outage outage = new Outage(Clock.system(), Outage::log);
    private final Map<Integer, Runnable> readers = new HashMap<>();

    private int epollFd = NONE;
    private int stopFd = NONE;

    EpollLoop(SystemCalls calls) {
        this.calls = calls;
    }

    /** Runs the reader, under no lock, while a file has events. Returns a failure as the system calls do. */
    synchronized int add(int file, Runnable reader) {
        int result = epollFd < 0 ? start() : 0;
        if (result >= 0) {
            result = calls.epollAdd(epollFd, file);
        }
        if (result >= 0) {
            readers.put(file, reader);
        }
        return result;
    }

    private int start() {
        boolean started = false;
        try {
            epollFd = calls.epollCreate();
            stopFd = calls.eventfd();
            int result = epollFd < 0 || stopFd < 0 ? Math.min(epollFd, stopFd) : calls.epollAdd(epollFd, stopFd);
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
            calls.epollRemove(epollFd, file);
        }
    }

    @Override
    public void run() {
        int ownSet;
        int ownStop;
        synchronized (this) {
            ownSet = epollFd;
            ownStop = stopFd;
        }
        while (reportNext(ownSet, ownStop)) {
            // Until the board closes.
        }
        closeFiles();
    }

    private boolean reportNext(int ownSet, int ownStop) {
        try {
            int ready = calls.epollWait(ownSet);
            if (ready < 0 && ready != Errno.EINTR) {
                throw new DeviceException("epoll failed: " + Errno.describe(ready));
            }
            Runnable reader = readerOf(ready);
            if (reader != null) {
                reader.run();
            }
            outage.works();
            return ready != ownStop;
        } catch (Throwable e) {
            // Such as a lack of memory. Ending the thread would stopFd the events of every keypad.
            report(e);
            Clock.system().restUntil(Clock.system().after(PAUSE_AFTER_ERROR));
            return true;
        }
    }

    private void report(Throwable failure) {
        try {
            outage.report(new DeviceException("The pins' edges could not be read: " + failure, failure));
        } catch (Throwable e) {
            // Still out of memory. The next failure tries again.
        }
    }

    private synchronized @Nullable Runnable readerOf(int file) {
        return readers.get(file);
    }

    private synchronized void closeFiles() {
        for (int descriptor : new int[] {epollFd, stopFd}) {
            if (descriptor >= 0) {
                calls.close(descriptor);
            }
        }
        epollFd = NONE;
        stopFd = NONE;
    }

    /** Ends the thread, once the lines are removed. */
    @Override
    public synchronized void close() {
        if (stopFd >= 0) {
            calls.write(stopFd, new byte[] {1, 0, 0, 0, 0, 0, 0, 0}, Long.BYTES);
        }
    }
}
