package io.github.charpanel.examples.cli;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.terminal.live.Tty;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A terminal at which keys are typed once a text has been drawn. */
final class ScriptedTty implements Tty {
    boolean closed;

    private final StringWriter drawn;
    private final Deque<String> script;
    private final Deque<Integer> typed = new ArrayDeque<>();

    /** Takes pairs: a text to wait for, and the keys to type then. */
    ScriptedTty(StringWriter drawn, String... cuesAndKeys) {
        this.drawn = drawn;
        script = new ArrayDeque<>(List.of(cuesAndKeys));
    }

    @Override
    public int read(Duration timeout) {
        if (!script.isEmpty() && drawn.toString().contains(script.element())) {
            script.remove();
            script.remove().chars().forEach(typed::add);
        }
        if (typed.isEmpty()) {
            Clock.system().park(Clock.system().after(timeout));
            return NO_KEY;
        }
        return typed.remove();
    }

    @Override
    public void close() {
        closed = true;
    }

    @Override
    public boolean hasKeyboard() {
        return true;
    }

    @Override
    public Extent extent() {
        return new Extent(80, 24);
    }
}
