package io.github.charpanel.board.terminal.providers;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.terminal.bench.KeyScript;
import io.github.charpanel.board.terminal.bench.Simulation;
import io.github.charpanel.panel.hookup.Hookup;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** A simulated board in real time, which closes as a real one does: also at Ctrl-C, SIGTERM and the JVM's exit. */
final class Run {
    /** A closing action of the program's that hangs must not keep the terminal from being restored. */
    private static final long CLOSE_MILLIS = 700;

    final Simulation simulation;

    private final Deque<Runnable> endings = new ArrayDeque<>();
    private final Thread hook = new Thread(this::shutDown, "charpanel-simulator-shutdown");
    private boolean ended;

    Run(Hookup hookup) {
        simulation = Simulation.ofProgram(hookup, Clock.system());
        Runtime.getRuntime().addShutdownHook(hook);
        // The first action runs last, so the last picture shows what the program's own have left.
        simulation.board().beforeClose(this::end);
    }

    /** Follows the wiring's {@code keys} and {@code snapshot}. */
    void begin(Map<String, String> values) {
        KeyScript.ofProgram(values.getOrDefault("keys", ""), simulation).play();
        String snapshot = values.get("snapshot");
        if (snapshot != null) {
            atEnd(() -> simulation.saveSnapshot(Path.of(snapshot)));
        }
    }

    /** Likewise where there is no keyboard, so that standard input takes its place if the wiring has no script. */
    void beginUnseen(Map<String, String> values) {
        begin(values);
        if (!values.containsKey("keys")
                && (simulation.hasInputs() || !simulation.contacts().isEmpty())) {
            Worker reader = Clock.system()
                    .start("charpanel-simulator-input", new ScriptInput(System.in, simulation, System.err));
            atEnd(reader::close);
        }
    }

    /** Keeps something to undo, the latest first. If the run is over, it is undone at once. */
    synchronized void atEnd(Runnable ending) {
        endings.push(ending);
        if (ended) {
            end();
        }
    }

    private synchronized void end() {
        ended = true;
        while (!endings.isEmpty()) {
            try {
                endings.pop().run();
            } catch (RuntimeException | Error e) {
                System.err.println("The simulator: " + e.getMessage());
            }
        }
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook has been started already.
        }
    }

    private void shutDown() {
        Thread closer = new Thread(simulation.board()::close, "charpanel-simulator-close");
        closer.start();
        try {
            closer.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        end();
    }
}
