package io.github.charpanel.board.simulator;

import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Header;
import io.github.charpanel.board.simulator.circuit.Level;
import io.github.charpanel.board.simulator.circuit.Nanos;
import io.github.charpanel.board.simulator.circuit.Wire;
import io.github.charpanel.board.simulator.keypad.Contact;
import io.github.charpanel.board.simulator.keypad.Shaft;
import java.time.Duration;

/**
 * A rotary encoder whose contacts A and B go to ground. Both are open at first, and A closes first when it turns
 * clockwise. Its push switch is a {@link SimulatedButton} like any other. No method moves time: each queues a movement,
 * which starts now or after those already queued, and returns the time until all are over. Thread-safe.
 */
public final class SimulatedKnob {
    private static final Duration SLOW = Duration.ofMillis(300);
    private static final Duration BOUNCE = Duration.ofMillis(2);

    private final Shaft shaft;
    private final int transitionsPerDetent;

    SimulatedKnob(Circuit circuit, Header header, int a, int b, int transitionsPerDetent) {
        if (transitionsPerDetent != 1 && transitionsPerDetent != 2 && transitionsPerDetent != 4) {
            throw new IllegalArgumentException(
                    "A knob has 1, 2 or 4 transitions per detent, not " + transitionsPerDetent);
        }
        Wire[] wires = header.freeWires(a, b);
        this.transitionsPerDetent = transitionsPerDetent;
        this.shaft = new Shaft(
                circuit,
                Contact.toRail(circuit, wires[0], Level.LOW, a),
                Contact.toRail(circuit, wires[1], Level.LOW, b));
    }

    /** Turns slowly, clockwise if positive: 300 ms a detent, with 2 ms of bounce. */
    public Duration turn(int detents) {
        return turn(detents, SLOW, BOUNCE);
    }

    /**
     * Turns at this pace: 5 ms a detent is 200 a second. A contact always comes to rest just before the next transition,
     * however long the bounce.
     */
    public Duration turn(int detents, Duration perDetent, Duration bounce) {
        return shaft.turn(
                (long) detents * transitionsPerDetent,
                Nanos.of("The time per detent", perDetent) / transitionsPerDetent,
                Nanos.of("The bounce", bounce));
    }

    /** Moves by single transitions, clockwise if positive, so that it can stop between detents or rock back. */
    public Duration nudge(int transitions, Duration perTransition, Duration bounce) {
        return shaft.turn(
                transitions, Nanos.of("The time per transition", perTransition), Nanos.of("The bounce", bounce));
    }
}
