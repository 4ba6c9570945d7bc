package io.github.charpanel.board.simulator.circuit;

/** The part at the far end of some wires. */
public interface Load {
    /** Says that the near end has changed one or more of the wires, all at this instant. */
    void wiresChanged(long now);

    /** Returns the level that the near end finds when it reads this wire. */
    Level sample(Wire wire, long now);
}
