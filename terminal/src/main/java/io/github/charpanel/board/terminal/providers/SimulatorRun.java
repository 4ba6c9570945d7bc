package io.github.charpanel.board.terminal.providers;

import io.github.charpanel.board.simulator.SimulatedLcd;
import io.github.charpanel.board.terminal.bench.Simulation;
import io.github.charpanel.board.terminal.live.LivePanel;
import io.github.charpanel.board.terminal.live.Tty;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A simulation that a program runs on, with what shows it and what must be done when the run ends. Thread-safe. */
public final class SimulatorRun {
    private final Simulation simulation;
    private final Deque<Runnable> endActions = new ArrayDeque<>();
    private boolean ended;

    /** Shows nothing yet. */
    public SimulatorRun(Simulation simulation) {
        this.simulation = simulation;
    }

    /** Returns the simulated parts. */
    public Simulation simulation() {
        return simulation;
    }

    /** Returns a live panel for the caller to start. It is closed at the end. */
    public LivePanel draw(Tty tty, PrintWriter out, Runnable quit) {
        LivePanel panel = new LivePanel(tty, out, simulation, quit);
        atEnd(panel::close);
        return panel;
    }

    /** Prints the last screen at the end, each row between two bars. */
    public void printAtEnd(Function<SimulatedLcd, List<String>> rows, Consumer<String> out) {
        atEnd(() -> simulation.lcd().map(rows).orElse(List.of()).forEach(row -> out.accept("|" + row + "|")));
    }

    /** Saves a picture of the last screen at the end. */
    public void snapshotAtEnd(String file) {
        atEnd(() -> simulation.saveSnapshot(Path.of(file)));
    }

    /** Adds an action for the end. The latest runs first. If the run is over, it runs at once. */
    synchronized void atEnd(Runnable action) {
        endActions.push(action);
        if (ended) {
            end();
        }
    }

    /** Runs every action for the end, even if one throws. May be repeated. */
    public synchronized void end() {
        ended = true;
        Runnable action = endActions.poll();
        if (action != null) {
            try {
                action.run();
            } finally {
                end();
            }
        }
    }
}
