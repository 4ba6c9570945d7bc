package io.github.charpanel.board.claims;

import io.github.charpanel.board.DeviceException;

/** Closes something when the JVM shuts down, as on Ctrl-C or SIGTERM. */
public final class ShutdownHook {
    private final Thread thread;
    private boolean isSet;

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

    static boolean isShuttingDown() {
        try {
            // Java has no other way to ask. A thread that runs before the shutdown is no hook, so nothing is removed.
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        } catch (SecurityException refused) {
            return false;
        }
    }

    /** Sets the hook, unless it is set. Throws if the JVM is already shutting down, as nothing would then close the target. */
    public synchronized void set() {
        try {
            if (!isSet) {
                Runtime.getRuntime().addShutdownHook(thread);
                isSet = true;
            }
        } catch (IllegalStateException e) {
            throw DeviceException.boardClosed("The board cannot be opened while the JVM shuts down");
        }
    }

    /** Takes the hook away, if it was set. */
    public synchronized void remove() {
        try {
            if (isSet) {
                isSet = false;
                Runtime.getRuntime().removeShutdownHook(thread);
            }
        } catch (IllegalStateException e) {
            // The JVM is shutting down, and the hook will find nothing to do.
        }
    }
}
