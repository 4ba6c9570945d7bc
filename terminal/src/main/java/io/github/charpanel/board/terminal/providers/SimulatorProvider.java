package io.github.charpanel.board.terminal.providers;

import java.util.Map;

/** {@code board = simulator}: the simulator in real time, with nothing drawn. */
public final class SimulatorProvider extends RealTimeProvider {
    /** For {@link java.util.ServiceLoader}. */
    public SimulatorProvider() {}

    @Override
    public String name() {
        return "simulator";
    }

    @Override
    void begin(SimulatorRun run, Map<String, String> values) {
        readStandardInput(run, values);
    }
}
