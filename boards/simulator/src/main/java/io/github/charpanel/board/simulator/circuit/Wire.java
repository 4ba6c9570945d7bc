package io.github.charpanel.board.simulator.circuit;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One wire. Its near end is a GPIO or an expander's bit, and its far end is at most one part. */
public final class Wire {
    /** Its name in faults and error messages. */
    public final String name;

    private final LongConsumer onEdge;

    /** The near end's output. */
    Level drive = Level.FLOATING;

    /** A resistor on the wire, which is stronger than the near end's own. */
    Level resistor = Level.FLOATING;

    /** The near end's own weak pull. */
    Level pull = Level.FLOATING;

    /** The supply rail that it is shorted to, if any. */
    Level rail = Level.FLOATING;

    /** The LCD at the far end. */
    @Nullable
    Load load;

    /** The wires that contacts or shorts can join it to, and its place among them. */
    @Nullable
    Network network;

    int line;
    boolean taken;

    /** Its last level, while it is in no network. */
    private Level lastLevel = Level.FLOATING;

    /** Makes a floating wire whose near end is called with the time of each change of level. */
    public Wire(String name, LongConsumer onEdge) {
        this.name = name;
        this.onEdge = onEdge;
    }

    /** Makes a wire inside a part, held at this level. */
    public static Wire inside(String name, Level drive) {
        Wire wire = new Wire(name, now -> {});
        wire.drive = drive;
        return wire;
    }

    /** Returns the near end's output. */
    public Level drive() {
        return drive;
    }

    /** Returns the near end's own weak pull. */
    public Level pull() {
        return pull;
    }

    /** Returns what the resistor on the wire pulls towards. */
    public Level resistor() {
        return resistor;
    }

    /** Sets what the near end does. It takes effect at {@link #changed}. */
    public void set(Level drive, Level pull) {
        this.drive = drive;
        this.pull = pull;
    }

    /** Fits or removes a resistor. It takes effect at {@link #changed}. */
    public void resistor(Level resistor) {
        this.resistor = resistor;
    }

    /** Puts an LCD at the far end. */
    public void attach(Load load) {
        this.load = load;
        taken = true;
    }

    /** Lets a change take effect. */
    public void changed(long now) {
        if (network != null) {
            network.changed(now);
        } else if (load != null) {
            load.wiresChanged(now);
        } else if (lastLevel != ownLevel()) {
            lastLevel = ownLevel();
            edge(now);
        }
    }

    /** Lets changes to these wires take effect, all at one instant. */
    public static void changed(Wire[] wires, long now) {
        settle(wires, now);
        Load notified = null;
        Network reported = null;
        for (Wire wire : wires) {
            if (wire.load != null && notified == null) {
                notified = wire.load;
                notified.wiresChanged(now);
            }
            if (wire.network != null && !wire.network.equals(reported)) {
                reported = wire.network;
                reported.report(now);
            }
        }
    }

    /** Works out the levels of these wires, and notifies neither end yet. */
    public static void settle(Wire[] wires, long now) {
        Network settled = null;
        for (Wire wire : wires) {
            if (wire.network != null && !wire.network.equals(settled)) {
                settled = wire.network;
                settled.settle(now);
            }
        }
    }

    void edge(long now) {
        onEdge.accept(now);
    }

    Level ownLevel() {
        if (drive != Level.FLOATING) {
            return drive;
        }
        return resistor != Level.FLOATING ? resistor : pull;
    }

    /** Returns the level at which an output or a short holds the wire. */
    public Level forced() {
        return network == null ? drive : network.forced(line);
    }

    /** Returns the level, ignoring any LCD at the far end. */
    public Level level() {
        return network == null ? ownLevel() : network.level(line);
    }

    /** Returns the level that the near end reads. */
    public Level sample(long now) {
        return load == null ? level() : load.sample(this, now);
    }
}
