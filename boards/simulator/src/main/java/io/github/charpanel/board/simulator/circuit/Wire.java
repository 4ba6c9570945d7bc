package io.github.charpanel.board.simulator.circuit;

import org.jspecify.annotations.Nullable;

/** One wire from a GPIO or an expander, its near end, to at most one part. */
public final class Wire {
    /** What faults and refusals call it. */
    public final String name;

    /** The near end's output. */
    public Level drive = Level.FLOATING;

    /** A resistor on the wire, which is stronger than the near end's own. */
    public Level resistor = Level.FLOATING;

    /** The near end's own weak pull. */
    public Level pull = Level.FLOATING;

    /** The part at the far end. */
    public @Nullable Load load;

    /** Told of each change of level. */
    public Runnable onEdge = () -> {};

    /** Makes a floating wire with no part on it. */
    public Wire(String name) {
        this.name = name;
    }

    /** Returns the level that the wire would have with no part on it. */
    public Level ownLevel() {
        if (drive != Level.FLOATING) {
            return drive;
        }
        return resistor != Level.FLOATING ? resistor : pull;
    }

    /** Returns the level that the near end reads. */
    public Level sample(long now) {
        return load == null ? ownLevel() : load.sample(this, now);
    }
}
