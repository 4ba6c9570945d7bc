package io.github.charpanel.board;

/** A step that a {@link Clock} repeats in the background. */
public interface Worker extends AutoCloseable {
    /** Asks for a step as soon as possible; if one is running, for another after it. Returns at once, on any thread. */
    void wake();

    /**
     * Starts no further step, interrupts one that runs on another thread and waits briefly for it. May be repeated, and
     * called from the step itself.
     */
    @Override
    void close();
}
