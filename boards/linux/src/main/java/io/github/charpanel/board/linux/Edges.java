package io.github.charpanel.board.linux;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.kernel.EdgeStamps;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Reports the edges of a board's lines, on one daemon thread that lives from the first watch until the board closes. */
final class Edges implements Runnable, AutoCloseable {
    private static final int NONE = -1;
    private static final Duration PAUSE_AFTER_ERROR = Duration.ofMillis(250);

    /** All that the kernel keeps for one line. */
    private static final int MOST_EVENTS = 16;

    private final SystemCalls calls;
    private final Map<Integer, LongConsumer> watchers = new HashMap<>();
    private final byte[] events = new byte[MOST_EVENTS * GpioStructures.EVENT_SIZE];
    /** Each event begins with its time. */
    private final ByteBuffer stamps = ByteBuffer.wrap(events).order(ByteOrder.nativeOrder());

    private int bytesRead;
    private int set = NONE;
    private int stop = NONE;

    Edges(SystemCalls calls) {
        this.calls = calls;
    }

    /** Runs the watcher for the events of a line. Returns a failure as the system calls do. */
    synchronized int add(int line, LongConsumer watcher) {
        int result = set < 0 ? start() : 0;
        if (result >= 0) {
            result = calls.epollAdd(set, line);
        }
        if (result >= 0) {
            watchers.put(line, watcher);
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

    /** Stops watching a line, if it was watched. It may then be closed at once. */
    synchronized void remove(int line) {
        if (watchers.remove(line) != null) {
            calls.epollRemove(set, line);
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
            // A signal makes it fail, which matches no line.
            int ready = calls.epollWait(ownSet);
            LongConsumer watcher = takeEvents(ready);
            if (watcher != null) {
                report(watcher);
            }
            return ready != ownStop;
        } catch (Throwable e) {
            // Such as a lack of memory. To end here would leave every keypad deaf.
            Claims.log("The pins' edges", "could not be read", e);
            Clock.system().restUntil(Clock.system().after(PAUSE_AFTER_ERROR));
            return true;
        }
    }

    private void report(LongConsumer watcher) {
        if (bytesRead < GpioStructures.EVENT_SIZE) {
            watcher.accept(0);
        }
        for (int start = 0; start < bytesRead; start += GpioStructures.EVENT_SIZE) {
            watcher.accept(EdgeStamps.age(stamps.getLong(start)));
        }
    }

    /** Reads under the lock, or the number could by then belong to some other file. */
    private synchronized @Nullable LongConsumer takeEvents(int line) {
        LongConsumer watcher = watchers.get(line);
        bytesRead = watcher == null ? 0 : calls.read(line, events, events.length);
        if (bytesRead == Failure.ENODEV) {
            // A chip that was unplugged is ready for ever. The watcher finds out when it reads the pin.
            remove(line);
        }
        return watcher;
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
