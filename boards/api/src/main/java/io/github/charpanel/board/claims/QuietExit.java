package io.github.charpanel.board.claims;

import io.github.charpanel.board.DeviceException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A program that is being stopped, as by Ctrl-C, finds its board closed. That is not worth a stack trace. */
public final class QuietExit implements Thread.UncaughtExceptionHandler {
    private static final Set<Class<?>> EXPECTED = ConcurrentHashMap.newKeySet();

    private QuietExit() {}

    /** Adds a driver's own exception for "closed" to those that print nothing at shutdown. */
    public static void expect(Class<? extends RuntimeException> closed) {
        EXPECTED.add(closed);
    }

    /** Does nothing if the application has a handler of its own. */
    static void install() {
        try {
            if (Thread.getDefaultUncaughtExceptionHandler() == null) {
                Thread.setDefaultUncaughtExceptionHandler(new QuietExit());
            }
        } catch (Throwable e) {
            // Such as a security policy's refusal. Closing must go on, and a trace does no harm.
        }
    }

    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
        boolean closed =
                thrown instanceof DeviceException fault ? fault.isBoardClosed() : EXPECTED.contains(thrown.getClass());
        if (!closed) {
            System.err.print("Exception in thread \"" + thread.getName() + "\" ");
            thrown.printStackTrace(System.err);
        }
    }
}
