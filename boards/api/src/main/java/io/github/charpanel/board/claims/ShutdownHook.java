package io.github.charpanel.board.claims;

import io.github.charpanel.board.DeviceException;

/** Closes something when the JVM shuts down, as on Ctrl-C or SIGTERM. */
public final class ShutdownHook {
    private final Thread thread;

    /** Makes a hook that is not yet set. */
    public ShutdownHook(AutoCloseable target) {
        // A class, because a lambda would cost start-up time.
        thread = new Thread("charpanel-shutdown") {
            @Override
            public void run() {
                Claims.close("The board", target);
            }
        };
    }

    /** Sets the hook, once. Throws if the JVM is already shutting down, as nothing would then close the target. */
    public void set() {
        try {
            Runtime.getRuntime().addShutdownHook(thread);
        } catch (IllegalStateException e) {
            throw DeviceException.boardClosed("The board cannot be opened while the JVM shuts down");
        }
    }

    /** Takes the hook away, if it was set. */
    public void remove() {
        try {
            Runtime.getRuntime().removeShutdownHook(thread);
        } catch (IllegalStateException e) {
            // The JVM is shutting down, and the hook will find nothing to do.
        }
    }
}
