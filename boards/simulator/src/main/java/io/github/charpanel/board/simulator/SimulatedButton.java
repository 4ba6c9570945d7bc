package io.github.charpanel.board.simulator;

import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Level;
import io.github.charpanel.board.simulator.circuit.Nanos;
import io.github.charpanel.board.simulator.circuit.Wire;
import io.github.charpanel.board.simulator.keypad.Contact;
import io.github.charpanel.board.simulator.keypad.Typist;
import java.time.Duration;
import java.util.List;

/**
 * A button or switch on one pin or bit. It has no resistor unless {@link SimulatedPin#resistor} fits one. No method moves
 * time. Thread-safe.
 */
public final class SimulatedButton {
    private final Circuit circuit;
    private final Contact contact;
    private final Typist typist;

    SimulatedButton(Circuit circuit, Wire wire, Level level, long seed) {
        this.circuit = circuit;
        this.contact = Contact.toRail(circuit, wire, level, seed);
        this.typist = new Typist(circuit, Typist.BOUNCE.toNanos());
    }

    /** Closes the contact now, cleanly. */
    public void press() {
        press(Duration.ZERO);
    }

    /** Closes the contact now, and lets it bounce for this long. */
    public void press(Duration bounce) {
        circuit.change(now -> contact.move(true, Nanos.of("The bounce", bounce), now));
    }

    /** Opens the contact now, cleanly. */
    public void release() {
        release(Duration.ZERO);
    }

    /** Opens the contact now, and lets it bounce for this long. */
    public void release(Duration bounce) {
        circuit.change(now -> contact.move(false, Nanos.of("The bounce", bounce), now));
    }

    /** Queues a tap of 60 ms, with 5 ms of bounce and a gap of 60 ms, and returns the time until all taps are over. */
    public Duration tap() {
        return typist.tap(List.of(contact), Typist.HOLD, Typist.GAP);
    }

    /** Returns whether the contact is closed at this instant. */
    public boolean isClosed() {
        return circuit.get(contact::isClosed);
    }
}
