package io.github.charpanel.board.claims;

import io.github.charpanel.board.DeviceException;

/** A program that is being stopped, as by Ctrl-C, finds its board closed. That is not worth a stack trace. */
final class QuietExit implements Thread.UncaughtExceptionHandler {
    /** By name, because the keypad's module lies above this one. */
    private static final String KEYPAD_CLOSED = "io.github.charpanel.keypad.KeypadClosedException";

    private QuietExit() {}

    /** Does nothing until the JVM shuts down, nor if the application has a handler of its own. */
    static void installIfShuttingDown() {
        try {
            if (isShuttingDown() && Thread.getDefaultUncaughtExceptionHandler() == null) {
                Thread.setDefaultUncaughtExceptionHandler(new QuietExit());
            }
        } catch (Throwable e) {
            // Such as a security policy's refusal. Closing must go on, and a trace does no harm.
        }
    }

    private static boolean isShuttingDown() {
        try {
            // Java has no other way to ask. A thread that runs before the shutdown is no hook, so nothing is removed.
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }

    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
        boolean closed = thrown instanceof DeviceException fault
                ? fault.isBoardClosed()
                : thrown.getClass().getName().equals(KEYPAD_CLOSED);
        if (!closed) {
            System.err.print("Exception in thread \"" + thread.getName() + "\" ");
            thrown.printStackTrace(System.err);
        }
    }
}
