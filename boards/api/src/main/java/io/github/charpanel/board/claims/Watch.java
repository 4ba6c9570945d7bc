package io.github.charpanel.board.claims;

import io.github.charpanel.board.EdgeListener;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Where a platform delivers the edges of one pin: to the owner's watcher, and to its log. Thread-safe. */
public final class Watch {
    private final Object owner;
    private volatile @Nullable LongConsumer watcher;
    private volatile @Nullable EdgeLog log;

    /** Makes a watch with no watcher and no log. Failures are logged under the owner's name. */
    public Watch(Object owner) {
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

    /** Runs the watcher with an edge's age, or 0. Hold no lock. Never throws. */
    public void tell(long age) {
        tell(watcher, age);
    }

    void tell(@Nullable LongConsumer told, long age) {
        try {
            if (told != null) {
                told.accept(age);
            }
        } catch (Throwable e) {
            // The thread that reports edges serves other pins too.
            Claims.log(owner, "its watcher threw", e);
        }
    }
}
