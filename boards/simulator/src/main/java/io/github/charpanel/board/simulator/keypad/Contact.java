package io.github.charpanel.board.simulator.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.simulator.circuit.Circuit;
import java.util.SplittableRandom;

/** The metal of one key or button, which may chatter before it comes to rest. */
public final class Contact {
    private final SwitchNetwork network;
    private final int from;
    private final int to;
    private final boolean diode;
    private final SplittableRandom random;
    private final Circuit.Alarm chatter;
    private boolean pressed;
    private boolean closed;
    private long bounceNanos;
    private long restsAt;

    /** Makes an open contact between two lines. A diode conducts only from the first to the second. */
    public Contact(Circuit circuit, SwitchNetwork network, int from, int to, boolean diode, SplittableRandom random) {
        this.network = network;
        this.from = from;
        this.to = to;
        this.diode = diode;
        this.random = random;
        this.chatter = circuit.alarm(this::flip);
    }

    /** Returns whether the metal touches at this instant. */
    public boolean isClosed() {
        return closed;
    }

    /** Changes over now, and for the last time no later than {@code bounceNanos} from now. */
    public void move(boolean pressed, long bounceNanos, long now) {
        if (pressed != this.pressed) {
            this.pressed = pressed;
            this.bounceNanos = bounceNanos;
            restsAt = now + bounceNanos;
            set(pressed, now);
        }
    }

    private void flip(long now) {
        set(now >= restsAt ? pressed : !closed, now);
    }

    private void set(boolean closed, long now) {
        this.closed = closed;
        network.setSwitch(from, to, diode, closed, now);
        chatter.set(now >= restsAt ? Clock.NEVER : Math.min(restsAt, now + 1 + random.nextLong(1 + bounceNanos / 3)));
    }
}
