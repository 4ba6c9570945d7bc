package io.github.charpanel.examples.console;

/** Lets any thread end the example by interrupting it, but never the tidying up that follows. */
public final class Stopper {
    private final Thread example = Thread.currentThread();
    private boolean over;

    Stopper() {}

    /** Interrupts the example, unless it has ended. */
    public synchronized void stop() {
        if (!over) {
            example.interrupt();
        }
    }

    /** To be called on the example's thread once it has returned. */
    public synchronized void exampleEnded() {
        over = true;
        Thread.interrupted();
    }
}
