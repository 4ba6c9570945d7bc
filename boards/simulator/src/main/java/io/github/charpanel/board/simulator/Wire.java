package io.github.charpanel.board.simulator;

import org.jspecify.annotations.Nullable;

/** One wire from a GPIO or an expander, its near end, to at most one part. */
final class Wire {
    final String name;

    /** The near end's output. */
    Level drive = Level.FLOATING;

    /** A resistor on the wire, which is stronger than the near end's own. */
    Level resistor = Level.FLOATING;

    /** The near end's own weak pull. */
    Level pull = Level.FLOATING;

    @Nullable
    Load load;

    /** Told of each change of level. */
    Runnable onEdge = () -> {};

    Wire(String name) {
        this.name = name;
    }

    /** Returns the level that the wire would have with no part on it. */
    Level ownLevel() {
        if (drive != Level.FLOATING) {
            return drive;
        }
        return resistor != Level.FLOATING ? resistor : pull;
    }

    Level sample(long now) {
        return load == null ? ownLevel() : load.sample(this, now);
    }
}
