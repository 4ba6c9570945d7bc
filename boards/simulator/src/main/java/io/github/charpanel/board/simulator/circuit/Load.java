package io.github.charpanel.board.simulator.circuit;

/** A part that listens at the far end of some wires, and may answer. */
public interface Load {
    /** Says that the near end has changed one or more of the wires, all at this instant. */
    void wiresChanged(long now);

    /** Returns the level that the near end finds when it reads this wire. */
    Level sample(Wire wire, long now);
}
