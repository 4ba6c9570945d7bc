package io.github.charpanel.board.terminal.providers;

import io.github.charpanel.board.Board;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.WiredBoardProvider;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code board = simulator}: the simulator in real time, with nothing drawn. */
public final class SimulatorProvider implements WiredBoardProvider {
    private @Nullable Run run;

    /** For {@link java.util.ServiceLoader}. */
    public SimulatorProvider() {}

    @Override
    public String name() {
        return "simulator";
    }

    @Override
    public Board open(Hookup hookup) {
        run = new Run(hookup);
        return run.simulation.board();
    }

    @Override
    public void opened(Map<String, String> values) {
        Objects.requireNonNull(run).beginUnseen(values);
    }
}
