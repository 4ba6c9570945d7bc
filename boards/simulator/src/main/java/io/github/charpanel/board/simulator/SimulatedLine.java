package io.github.charpanel.board.simulator;

import io.github.charpanel.board.simulator.circuit.Circuit;
import io.github.charpanel.board.simulator.circuit.Level;
import io.github.charpanel.board.simulator.circuit.Network;
import io.github.charpanel.board.simulator.circuit.Wire;

/**
 * The wire on a GPIO or an expander's bit, to be shorted and mended. A rail overrules any output, and of two outputs
 * that a short joins the low one wins. Neither is a {@link Fault}, since the program is not to blame; what an LCD makes of
 * its garbled bytes may be. Thread-safe.
 */
public final class SimulatedLine {
    private final Circuit circuit;
    private final Wire wire;

    SimulatedLine(Circuit circuit, Wire wire) {
        this.circuit = circuit;
        this.wire = wire;
    }

    /** Holds the line low until it is mended. */
    public void shortToGround() {
        circuit.change(now -> Network.shortToRail(circuit, wire, Level.LOW, now));
    }

    /** Holds the line high until it is mended. */
    public void shortToSupply() {
        circuit.change(now -> Network.shortToRail(circuit, wire, Level.HIGH, now));
    }

    /** Joins the line to another of the same board, until either is mended. */
    public void shortTo(SimulatedLine neighbour) {
        if (!neighbour.circuit.equals(circuit) || neighbour.wire.equals(wire)) {
            throw new IllegalArgumentException(wire.name + " can only be shorted to another line of the same board");
        }
        circuit.change(now -> Network.bridge(circuit, wire, neighbour.wire, now));
    }

    /** Takes away all its shorts. */
    public void mend() {
        circuit.change(now -> Network.mend(wire, now));
    }
}
