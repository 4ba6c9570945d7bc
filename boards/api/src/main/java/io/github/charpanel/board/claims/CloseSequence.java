package io.github.charpanel.board.claims;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.Pin;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The order in which a board closes: safe outputs, the application's actions, safe outputs again, devices. One thread
 * closes at a time. While the JVM shuts down, a thread that takes too long is replaced, so that closing always ends.
 */
final class CloseSequence {
    private static final int MOST_ACTIONS = 100_000;

    // With two replacements, these make the five seconds that Board.beforeClose promises.
    private static final long FIRST_THREAD_MILLIS = 3_000;
    private static final long REPLACEMENT_MILLIS = 1_000;

    private final Set<SafeOutput> safeOutputs = ConcurrentHashMap.newKeySet();
    private final Deque<Runnable> actions = new ArrayDeque<>();
    private final Claims claims;
    private final Object shutdownLock = new Object();
    private volatile @Nullable Thread closer;
    private boolean actionsOver;
    private boolean shutDown;

    CloseSequence(Claims claims) {
        this.claims = claims;
    }

    synchronized Pin keepSafe(String role, Pin pin, boolean safeHigh, Clock clock) {
        if (actionsOver) {
            throw DeviceException.boardClosed(role + ": the board is closed");
        }
        SafeOutput output = new SafeOutput(role, pin, safeHigh, clock, safeOutputs::remove);
        safeOutputs.add(output);
        return output;
    }

    synchronized void add(Runnable action) {
        Objects.requireNonNull(action, "action");
        if (actionsOver) {
            throw DeviceException.boardClosed("The board is closed");
        }
        if (actions.size() == MOST_ACTIONS) {
            throw new IllegalStateException(
                    MOST_ACTIONS + " closing actions wait already, which is the limit; add each only once");
        }
        actions.push(action);
    }

    boolean isClosingThread() {
        return Thread.currentThread().equals(closer);
    }

    boolean isUnderWay() {
        return closer != null;
    }

    void close() {
        if (isClosingThread()) {
            runSteps();
        } else if (ShutdownHook.isShuttingDown()) {
            QuietExit.install();
            closeWithTimeouts();
        } else {
            closeOnThisThread(false);
        }
    }

    /**
     * Makes up to three tries, each on a new thread: the actions get three seconds; those that remain get one more; then
     * the rest are dropped, and the devices get one.
     */
    private void closeWithTimeouts() {
        synchronized (shutdownLock) {
            if (shutDown) {
                return;
            }
            shutDown = true;
            if (closeOnNewThread(false, FIRST_THREAD_MILLIS)) {
                return;
            }
            Claims.log("An action before closing the board", "blocks or calls System.exit; closing goes on", null);
            if (!closeOnNewThread(true, REPLACEMENT_MILLIS)) {
                dropActions();
                closeOnNewThread(true, REPLACEMENT_MILLIS);
            }
        }
    }

    /** Returns whether it ended in time. */
    private boolean closeOnNewThread(boolean takeOver, long millis) {
        Thread thread = new Thread(() -> closeOnThisThread(takeOver), "charpanel-closing");
        try {
            thread.setDaemon(true);
            thread.start();
        } catch (OutOfMemoryError noThread) {
            closeOnThisThread(takeOver);
        }
        boolean interrupted = Thread.interrupted();
        try {
            thread.join(millis);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return !thread.isAlive();
    }

    private void closeOnThisThread(boolean takeOver) {
        begin(takeOver);
        try {
            runSteps();
        } finally {
            end();
        }
    }

    /** A second caller waits, or a shutdown hook could let the JVM halt with pins still driven. */
    private synchronized void begin(boolean takeOver) {
        boolean interrupted = false;
        while (closer != null && !takeOver) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        closer = Thread.currentThread();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void end() {
        if (isClosingThread()) {
            closer = null;
            notifyAll();
        }
    }

    private void runSteps() {
        // First, so that no slow action keeps a heater on.
        for (SafeOutput output : safeOutputs) {
            output.makeSafe();
        }
        for (Runnable action = nextAction(); action != null; action = nextAction()) {
            try {
                action.run();
            } catch (Throwable e) {
                Claims.log("An action before closing the board", "failed", e);
            }
        }
        if (isClosingThread()) {
            closeSafeOutputs();
            claims.closeDevices();
        }
    }

    private synchronized @Nullable Runnable nextAction() {
        if (!isClosingThread()) {
            return null;
        }
        actionsOver = actions.isEmpty();
        return actions.poll();
    }

    private synchronized void dropActions() {
        actions.clear();
    }

    void closeSafeOutputs() {
        for (SafeOutput output : safeOutputs) {
            Claims.close(output, output);
        }
    }
}
