package io.github.charpanel.examples.cli;

/** Lets any thread end the example by interrupting it, but never the tidying up that follows. */
final class Stopper {
    private final Thread example = Thread.currentThread();
    private boolean over;

    synchronized void stop() {
        if (!over) {
            example.interrupt();
        }
    }

    /** To be called on the example's thread once it has returned. */
    synchronized void exampleEnded() {
        over = true;
        Thread.interrupted();
    }
}
