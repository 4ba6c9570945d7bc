package io.github.charpanel.board.claims;

import io.github.charpanel.board.EdgeListener;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Where a platform delivers the edges of one pin: to the owner's watcher, and to its log. Thread-safe. */
public final class EdgeSink {
    private final Object owner;
    private volatile @Nullable LongConsumer watcher;
    private volatile @Nullable EdgeLog log;

    /** Makes a watch with no watcher and no log. Failures are logged under the owner's name. */
    public EdgeSink(Object owner) {
        this.owner = owner;
    }

    /** Replaces the watcher. */
    public void set(@Nullable LongConsumer watcher) {
        this.watcher = watcher;
    }

    @Nullable
    LongConsumer get() {
        return watcher;
    }

    boolean isSet() {
        return watcher != null;
    }

    /** Begins the log, unless it has begun. */
    public void startLog() {
        if (log == null) {
            log = new EdgeLog(EdgeLog.CAPACITY);
        }
    }

    boolean hasLog() {
        return log != null;
    }

    /** Hands over the log's entries up to this time. */
    public void readLog(long upTo, EdgeListener listener) {
        EdgeLog edges = log;
        if (edges != null) {
            edges.read(upTo, listener);
        }
    }

    /** Logs an edge. It may be called under a lock. */
    public void record(boolean high, long time) {
        EdgeLog edges = log;
        if (edges != null) {
            edges.add(high, time);
        }
    }

    /** Logs that the kernel's buffer was full. It may be called under a lock. */
    public void recordLoss(long time) {
        EdgeLog edges = log;
        if (edges != null) {
            edges.addLoss(time);
        }
    }

    /** Calls the watcher with the nanoseconds since the edge, or 0 if unknown. Hold no lock. Never throws. */
    public void notifyWatcher(long age) {
        notifyWatcher(watcher, age);
    }

    void notifyWatcher(@Nullable LongConsumer current, long age) {
        try {
            if (current != null) {
                current.accept(age);
            }
        } catch (Throwable e) {
            // The thread that reports edges serves other pins too.
            Claims.log(owner, "its watcher threw", e);
        }
    }
}
