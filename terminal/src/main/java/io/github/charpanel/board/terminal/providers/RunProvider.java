package io.github.charpanel.board.terminal.providers;

import io.github.charpanel.board.Board;
import io.github.charpanel.panel.hookup.Hookup;
import io.github.charpanel.panel.hookup.WiredBoardProvider;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Opens a {@link Run}, and begins it once its panel is open. */
abstract class RunProvider implements WiredBoardProvider {
    private @Nullable Run run;

    /** Starts whatever works the keys and watches the glass. */
    abstract void begin(Run run, Map<String, String> values);

    @Override
    public final Board open(Hookup hookup) {
        run = new Run(hookup);
        return run.simulation.board();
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
        begin(Objects.requireNonNull(run), values);
    }
}
