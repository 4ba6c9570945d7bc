package io.github.charpanel.board;

/** Takes the edges that a pin has {@linkplain Pin#recordEdges recorded}, oldest first. */
public interface EdgeListener {
    /** Takes the level after an edge, and its time on the board's clock. A bounce can give the same level twice. */
    void edge(boolean high, long time);

    /** Says that a buffer was full at this point, so that edges may be missing. */
    void lost();
}
