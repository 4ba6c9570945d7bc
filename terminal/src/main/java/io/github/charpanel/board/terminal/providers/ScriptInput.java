package io.github.charpanel.board.terminal.providers;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.terminal.bench.KeyScript;
import io.github.charpanel.board.terminal.bench.Simulation;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.LongUnaryOperator;

/** A step that plays what arrives on a stream as a key script. It never blocks, so it takes nothing once it is closed. */
final class ScriptInput implements LongUnaryOperator {
    private static final long PERIOD_NANOS = 30_000_000;
    private static final int MOST_AT_ONCE = 4096;

    private final InputStream in;
    private final Simulation simulation;
    private final PrintStream warnings;

    /** The start of a step whose closing brace has not yet come. */
    private String unfinished = "";

    ScriptInput(InputStream in, Simulation simulation, PrintStream warnings) {
        this.in = in;
        this.simulation = simulation;
        this.warnings = warnings;
    }

    @Override
    public long applyAsLong(long now) {
        try {
            // A long script waits in its pipe, and not in memory.
            int ready = simulation.hand().busyFor().isZero() ? Math.min(in.available(), MOST_AT_ONCE) : 0;
            if (ready > 0 && !Thread.currentThread().isInterrupted()) {
                play(unfinished + new String(in.readNBytes(ready), StandardCharsets.UTF_8));
            }
            return now + PERIOD_NANOS;
        } catch (IOException closed) {
            return Clock.NEVER;
        }
    }

    private void play(String text) {
        int brace = text.lastIndexOf('{');
        boolean open =
                brace > Math.max(text.lastIndexOf('}'), text.lastIndexOf('\n')) && text.length() - brace < MOST_AT_ONCE;
        unfinished = open ? text.substring(brace) : "";
        text.substring(0, open ? brace : text.length()).lines().forEach(line -> {
            try {
                KeyScript.parse(line, simulation).play();
            } catch (IllegalArgumentException mistake) {
                warnings.println("A line of standard input was not played. " + mistake.getMessage());
            }
        });
    }
}
