package io.github.charpanel.board.simulator.circuit;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Numbered wires that parts can be attached to: a board's GPIOs or an expander's port. */
public interface Header {
    /** Returns the wire of this number, or throws an IllegalArgumentException that lists the numbers there are. */
    Wire wire(int number);

    /** Returns these wires, after checking that each is free and named only once. */
    default Wire[] freeWires(int... numbers) {
        Wire[] wires = Arrays.stream(numbers).mapToObj(this::wire).toArray(Wire[]::new);
        Set<Wire> seen = new HashSet<>();
        for (Wire wire : wires) {
            if (wire.taken || !seen.add(wire)) {
                throw new IllegalArgumentException(wire.name + " is wired twice; each line needs a pin of its own");
            }
        }
        return wires;
    }
}
