package io.github.charpanel.board.diozero;

import com.diozero.internal.provider.builtin.gpio.GpioChip;
import com.diozero.internal.provider.builtin.gpio.GpioLineEventListener;
import com.diozero.util.FileNative;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.board.claims.EdgeSink;
import io.github.charpanel.board.faults.Outage;
import io.github.charpanel.board.kernel.EdgeStamps;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reports the edges of the built-in provider's lines, on one daemon thread that is never stopped.
 *
 * <p>Diozero's listeners cannot do this for pins that change direction. Its loop ends permanently if a line is closed
 * while an edge is being read, stopping it races with starting it, the loops of all chips share one flag, and its
 * threads keep the JVM alive.
 */
final class LineEvents implements Runnable, GpioLineEventListener {
    /**
     * The marker is a file that is always ready. When the loop reports it, the loop has finished the events that were
     * ready before. Any such file that epoll accepts will do.
     */
    private static final String MARKER_FILE = "/proc/sys/kernel/ostype";

    /** What the kernel keeps for a line, in the version of its interface that Diozero uses. It drops any later events. */
    private static final int KERNEL_BUFFER = 16;

    private static final int READ_ONLY = 0;
    private static final Duration MARKER_TIMEOUT = Duration.ofMillis(250);
    private static final Duration RESTART_PAUSE = Duration.ofMillis(10);

    private final Clock clock = Clock.system();
    private final Epoll epoll = new Epoll();
    private final Map<Integer, Line> lines = new ConcurrentHashMap<>();
    private final Thread thread = new Thread(this, "charpanel-edges");
    private final int marker = FileNative.open(MARKER_FILE, READ_ONLY);

    private final Object markerLock = new Object();

    /** The thread that waits for the marker. The marker is in the epoll set only during that wait. */
    private volatile @Nullable Thread waiter;

    /** Rises with each event, and each restart of the loop. */
    private final AtomicInteger activity = new AtomicInteger();

    private long fetchedUpTo = -1;

    private LineEvents() {}

    /** Returns the one instance, or nothing if edges cannot be had and pins must be polled. */
    static Optional<LineEvents> shared() {
        return Shared.INSTANCE;
    }

    private static Optional<LineEvents> start() {
        try {
            if (!BuiltInLines.areReachable()) {
                throw new UnsupportedOperationException("this version of Diozero is not known");
            }
            LineEvents events = new LineEvents();
            events.epoll.warmUp(events.marker);
            events.thread.setDaemon(true);
            events.thread.start();
            return Optional.of(events);
        } catch (RuntimeException | LinkageError e) {
            Outage.log(new DeviceException("Pins will be polled, as their edges cannot be watched: " + e, e));
            return Optional.empty();
        }
    }

    /** Delivers each event on a line, including those that the kernel has queued since it was opened. */
    void add(int line, EdgeSink sink, BooleanSupplier chipIsGone) {
        lines.put(line, new Line(sink, chipIsGone));
        try {
            epoll.add(line);
        } catch (RuntimeException e) {
            lines.remove(line);
            throw e;
        }
    }

    /** Stops watching, and returns once the line may be closed. */
    void remove(int line) {
        forget(line);
        if (!Thread.currentThread().equals(thread)) {
            awaitMarker();
        }
    }

    private void forget(int line) {
        synchronized (markerLock) {
            if (lines.remove(line) != null) {
                epoll.remove(line);
            }
        }
    }

    /** Returns once every line's events up to this time are delivered. */
    void fetch(long upTo) {
        if (!Thread.currentThread().equals(thread)) {
            awaitEvents(upTo);
        }
    }

    private synchronized void awaitEvents(long upTo) {
        if (upTo < fetchedUpTo) {
            return;
        }
        long start = clock.now();
        // The loop reads one event of each line before it reaches the marker, so a full buffer takes this many rounds.
        for (int round = 0; round <= KERNEL_BUFFER; round++) {
            int before = activity.get();
            if (awaitMarker() && activity.get() == before) {
                break;
            }
        }
        fetchedUpTo = start;
    }

    /** The thread may be about to read a line that was ready a moment ago. It reaches the marker only after that. */
    private synchronized boolean awaitMarker() {
        synchronized (markerLock) {
            epoll.add(marker);
            waiter = Thread.currentThread();
        }
        long deadline = clock.after(MARKER_TIMEOUT);
        boolean interrupted = false;
        while (waiter != null && clock.now() < deadline) {
            interrupted |= Thread.interrupted();
            clock.park(deadline);
        }
        boolean reached = waiter == null;
        releaseWaiter();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return reached;
    }

    private void releaseWaiter() {
        synchronized (markerLock) {
            Thread waiting = waiter;
            if (waiting != null) {
                waiter = null;
                epoll.remove(marker);
                LockSupport.unpark(waiting);
            }
        }
    }

    @Override
    public void run() {
        while (true) {
            long nextStart = clock.after(RESTART_PAUSE);
            epoll.loop(this);
            // A signal ends the loop, as on Ctrl-Z. So do a chip that goes away and the application's Diozero
            // listeners.
            activity.incrementAndGet();
            releaseWaiter();
            for (Map.Entry<Integer, Line> entry : lines.entrySet()) {
                if (entry.getValue().chipIsGone.getAsBoolean()) {
                    Claims.close("A line of a chip that is gone", () -> forget(entry.getKey()));
                    // Its owner finds out when it reads the pin. The other lines' events wait in the kernel.
                    entry.getValue().sink.notifyWatcher(0);
                }
            }
            clock.restUntil(nextStart);
        }
    }

    @Override
    public void event(int descriptor, int edge, long wallMillis, long timestamp) {
        if (descriptor == marker) {
            releaseWaiter();
            return;
        }
        activity.incrementAndGet();
        Line line = lines.get(descriptor);
        if (line != null) {
            line.deliver(edge == GpioChip.GPIOEVENT_EVENT_RISING_EDGE, timestamp, clock.now());
        }
    }

    /** A watched line. Only the loop's thread changes it. */
    private static final class Line {
        final EdgeSink sink;
        final BooleanSupplier chipIsGone;

        /** When each of the latest events was read. */
        private final long[] readAt = new long[KERNEL_BUFFER];

        private int next;

        Line(EdgeSink sink, BooleanSupplier chipIsGone) {
            this.sink = sink;
            this.chipIsGone = chipIsGone;
        }

        void deliver(boolean high, long timestamp, long now) {
            long time = EdgeStamps.time(timestamp, now);
            sink.record(high, time);
            readAt[next] = now;
            next = (next + 1) % KERNEL_BUFFER;
            // The events have no sequence numbers. But the buffer was full if this one came before the 15 ahead of it
            // were read.
            if (time < readAt[next]) {
                sink.recordLoss(time);
            }
            sink.notifyWatcher(now - time);
        }
    }

    /** Starts the thread at the first use. */
    private static final class Shared {
        static final Optional<LineEvents> INSTANCE = start();
    }
}
