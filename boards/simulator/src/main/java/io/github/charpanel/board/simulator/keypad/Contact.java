package io.github.charpanel.board.simulator.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Level;
import io.github.charpanel.board.simulator.circuit.Network;
import io.github.charpanel.board.simulator.circuit.Wire;
import java.util.SplittableRandom;

/** The contact of one key or button, which may bounce before it settles. */
public final class Contact {
    private final Wire from;
    private final Wire to;
    private final boolean diode;
    private final SplittableRandom random;
    private final Circuit.Alarm bounceAlarm;
    private boolean pressed;
    private boolean closed;
    private long bounceNanos;
    private long settlesAt;

    /** Makes an open contact between two attached wires. A diode conducts only from the first to the second. */
    public Contact(Circuit circuit, Wire from, Wire to, boolean diode, SplittableRandom random) {
        this.from = from;
        this.to = to;
        this.diode = diode;
        this.random = random;
        this.bounceAlarm = circuit.alarm(this::flip);
    }

    /** Attaches an open contact between a wire and a rail. */
    public static Contact toRail(Circuit circuit, Wire wire, Level level, long seed) {
        Wire rail = Wire.inside(level == Level.HIGH ? "the supply" : "ground", level);
        Network.attach(circuit, 0, wire, rail);
        return new Contact(circuit, wire, rail, false, new SplittableRandom(seed));
    }

    /** Returns whether the contact is closed at this instant. */
    public boolean isClosed() {
        return closed;
    }

    /** Opens or closes now, and stops bouncing no later than {@code bounceNanos} from now. */
    public void move(boolean pressed, long bounceNanos, long now) {
        if (pressed != this.pressed) {
            this.pressed = pressed;
            this.bounceNanos = bounceNanos;
            settlesAt = now + bounceNanos;
            set(pressed, now);
        }
    }

    private void flip(long now) {
        set(now >= settlesAt ? pressed : !closed, now);
    }

    private void set(boolean closed, long now) {
        this.closed = closed;
        Network.setContact(from, to, diode, closed, now);
        bounceAlarm.set(
                now >= settlesAt ? Clock.NEVER : Math.min(settlesAt, now + 1 + random.nextLong(1 + bounceNanos / 3)));
    }
}
