package io.github.charpanel.board.linux;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.claims.EdgeSink;
import io.github.charpanel.board.claims.PinNumbers;
import io.github.charpanel.board.kernel.EdgeStamps;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Lines of one chip that share one file of the kernel. Bit n of a mask is the nth line, and a negative result is a {@link
 * Errno}. Its lock keeps the descriptor from being used once it is closed, when it could belong to some other file.
 */
final class LineRequest implements Runnable {
    private static final int NONE = -1;
    private static final int EVENTS_PER_READ = 16;

    private final SystemCalls calls;
    private final EpollLoop edges;
    private final Clock clock;
    private final int chip;
    private final int[] offsets;
    private final @Nullable EdgeSink[] watches;
    private final int[] lastSequenceNumbers;
    private final byte[] values = GpioStructures.blank(GpioStructures.SET_VALUES);
    private final byte[] eventBytes = new byte[EVENTS_PER_READ * GpioStructures.EVENT_SIZE];
    private final ByteBuffer events = GpioStructures.fields(eventBytes);

    private int descriptor = NONE;
    private boolean watched;
    private volatile long fetchedUpTo = -1;

    // A line is in neither after a failed change of direction, and once it is given back.
    private int inputs;
    private int outputs;
    private int openLines;

    LineRequest(SystemCalls calls, EpollLoop edges, Clock clock, int... lines) {
        this.calls = calls;
        this.edges = edges;
        this.clock = clock;
        chip = PinNumbers.chip(lines[0]);
        offsets = new int[lines.length];
        for (int i = 0; i < lines.length; i++) {
            offsets[i] = PinNumbers.offset(lines[i]);
        }
        watches = new EdgeSink[lines.length];
        lastSequenceNumbers = new int[lines.length];
    }

    synchronized boolean isOpen() {
        return descriptor != NONE;
    }

    /** Requests all the lines, with the same flags. */
    synchronized int open(String consumer, int flags, int levels) {
        int file = calls.open("gpiochip" + chip);
        if (file < 0) {
            return file;
        }
        try {
            int all = -1 >>> (Integer.SIZE - offsets.length);
            byte[] request = GpioStructures.lineRequest(
                    offsets, consumer, GpioStructures.config(all, flags, levels), !GpioStructures.isOutput(flags));
            int result = calls.ioctl(file, GpioStructures.GET_LINE, request);
            if (result >= 0) {
                descriptor = GpioStructures.descriptor(request);
                openLines = all;
                noteDirection(all, flags);
            }
            return result;
        } finally {
            calls.close(file);
        }
    }

    /** Returns the label of whoever holds the first line, or an empty text. */
    String consumer() {
        byte[] info = GpioStructures.lineInfo(offsets[0]);
        int file = calls.open("gpiochip" + chip);
        if (file >= 0) {
            calls.ioctl(file, GpioStructures.GET_LINE_INFO, info);
            calls.close(file);
        }
        return GpioStructures.label(info);
    }

    synchronized int configure(int mask, int flags, byte[] config) {
        inputs &= ~mask;
        outputs &= ~mask;
        int result = calls.ioctl(descriptor, GpioStructures.SET_CONFIG, config);
        if (result >= 0) {
            noteDirection(mask, flags);
        }
        return result;
    }

    private void noteDirection(int mask, int flags) {
        if (GpioStructures.isOutput(flags)) {
            outputs |= mask;
        } else {
            inputs |= mask;
        }
    }

    synchronized boolean areInputs(int mask) {
        return mask != 0 && (mask & ~inputs) == 0;
    }

    synchronized boolean areOutputs(int mask) {
        return mask != 0 && (mask & ~outputs) == 0;
    }

    /** Returns the levels in the low 32 bits. */
    synchronized long read(int mask) {
        int result = calls.ioctl(descriptor, GpioStructures.GET_VALUES, GpioStructures.values(values, mask, 0));
        return result < 0 ? result : Integer.toUnsignedLong(GpioStructures.levels(values) & mask);
    }

    synchronized int set(int mask, int levels) {
        return calls.ioctl(descriptor, GpioStructures.SET_VALUES, GpioStructures.values(values, mask, levels));
    }

    synchronized int watch(int index, EdgeSink watch) {
        int result = watched ? 0 : edges.add(descriptor, this);
        if (result >= 0) {
            watched = true;
            watches[index] = watch;
        }
        return result;
    }

    /** Runs on the thread of {@link EpollLoop}, when events wait. */
    @Override
    public void run() {
        fetchEdges(Clock.NEVER);
    }

    /** Records the events that the kernel holds, unless all up to this time are recorded, and tells the watchers. */
    void fetchEdges(long upTo) {
        if (upTo < fetchedUpTo) {
            return;
        }
        long[] ages = new long[EVENTS_PER_READ];
        EdgeSink[] sinksToNotify = new EdgeSink[EVENTS_PER_READ];
        int count;
        do {
            count = recordEvents(sinksToNotify, ages);
            for (int i = 0; i < count; i++) {
                if (sinksToNotify[i] != null) {
                    sinksToNotify[i].notifyWatcher(ages[i]);
                }
            }
        } while (count == EVENTS_PER_READ);
        if (count < 0) {
            // The watchers find out what is wrong when they read their pins or edges.
            for (EdgeSink watch : watches) {
                if (watch != null) {
                    watch.notifyWatcher(0);
                }
            }
            if (count != Errno.ENODEV) {
                throw new DeviceException(
                        "gpiochip" + chip + ": its edges could not be read: " + Errno.describe(count));
            }
        }
    }

    private synchronized int recordEvents(@Nullable EdgeSink[] sinksToNotify, long[] ages) {
        if (!watched) {
            return 0;
        }
        long before = clock.now();
        int length = calls.read(descriptor, eventBytes, eventBytes.length);
        if (length == Errno.ENODEV) {
            // After unplugging, epoll reports the file as readable for ever.
            stopWatching();
        }
        if (length < 0 && length != Errno.EAGAIN) {
            return length;
        }
        int count = Math.max(0, length) / GpioStructures.EVENT_SIZE;
        long now = clock.now();
        for (int i = 0; i < count; i++) {
            int start = i * GpioStructures.EVENT_SIZE;
            long time = EdgeStamps.time(events.getLong(start + GpioStructures.EVENT_TIME), now);
            sinksToNotify[i] = recordEvent(start, time);
            ages[i] = now - time;
        }
        if (count < EVENTS_PER_READ) {
            fetchedUpTo = before;
        }
        return count;
    }

    private @Nullable EdgeSink recordEvent(int start, long time) {
        int index = 0;
        while (offsets[index] != events.getInt(start + GpioStructures.EVENT_OFFSET)) {
            index++;
        }
        int number = events.getInt(start + GpioStructures.EVENT_LINE_SEQUENCE);
        if (number - lastSequenceNumbers[index] > 1) {
            // The kernel dropped the oldest events of a full buffer, which all the lines share.
            for (EdgeSink watch : watches) {
                if (watch != null) {
                    watch.recordLoss(time);
                }
            }
        }
        lastSequenceNumbers[index] = number;
        EdgeSink watch = watches[index];
        if (watch != null) {
            watch.record(events.getInt(start + GpioStructures.EVENT_KIND) == GpioStructures.RISING_EDGE, time);
        }
        return watch;
    }

    private void stopWatching() {
        watched = false;
        edges.remove(descriptor);
    }

    /** Gives lines back. The kernel frees them all with the last. */
    synchronized void dispose(int mask) {
        inputs &= ~mask;
        outputs &= ~mask;
        openLines &= ~mask;
        if (openLines == 0 && descriptor != NONE) {
            try {
                stopWatching();
            } finally {
                calls.close(descriptor);
                descriptor = NONE;
            }
        }
    }
}
