package io.github.charpanel.board.terminal.providers;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.Clock;
import io.github.charpanel.board.Worker;
import io.github.charpanel.board.terminal.bench.KeyScript;
import io.github.charpanel.board.terminal.bench.Simulation;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.WiredBoardProvider;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A simulated board in real time, which closes as a real one does: also at Ctrl-C, SIGTERM and the JVM's exit. */
abstract class RealTimeProvider implements WiredBoardProvider {
    /** A closing action of the program's that hangs must not keep the terminal from being restored. */
    private static final long CLOSE_MILLIS = 700;

    private @Nullable SimulatorRun latest;

    /** Starts whatever presses the keys and shows the display, once the panel is open. */
    abstract void begin(SimulatorRun run, Map<String, String> values);

    @Override
    public final Board open(Hookup hookup) {
        SimulatorRun run = new SimulatorRun(Simulation.withSparePins(hookup, Clock.system()));
        Thread hook = new Thread(() -> shutDown(run), "charpanel-simulator-shutdown");
        Runtime.getRuntime().addShutdownHook(hook);
        run.atEnd(() -> removeHook(hook));
        // The first action runs last, so the last picture shows what the program's own actions have left.
        run.simulation().board().beforeClose(() -> end(run));
        latest = run;
        return run.simulation().board();
    }

    /** Without a panel, nobody else would say when to begin. */
    @Override
    public final Board open() {
        Board board = WiredBoardProvider.super.open();
        opened(Map.of());
        return board;
    }

    @Override
    public final void opened(Map<String, String> values) {
        SimulatorRun run = Objects.requireNonNull(latest);
        KeyScript.parse(values.getOrDefault("keys", ""), run.simulation()).play();
        String snapshot = values.get("snapshot");
        if (snapshot != null) {
            run.snapshotAtEnd(snapshot);
        }
        begin(run, values);
    }

    /** Plays standard input as a key script, unless the wiring has one. */
    static void readStandardInput(SimulatorRun run, Map<String, String> values) {
        Simulation simulation = run.simulation();
        if (!values.containsKey("keys")
                && (simulation.hasInputs() || !simulation.contacts().isEmpty())) {
            Worker reader = Clock.system()
                    .start("charpanel-simulator-input", new ScriptInput(System.in, simulation, System.err));
            run.atEnd(reader::close);
        }
    }

    private static void shutDown(SimulatorRun run) {
        Thread closer = new Thread(run.simulation().board()::close, "charpanel-simulator-close");
        closer.start();
        try {
            closer.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        end(run);
    }

    private static void end(SimulatorRun run) {
        try {
            run.end();
        } catch (RuntimeException | Error e) {
            System.err.println("The simulator: " + e.getMessage());
        }
    }

    private static void removeHook(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook has been started already.
        }
    }
}
