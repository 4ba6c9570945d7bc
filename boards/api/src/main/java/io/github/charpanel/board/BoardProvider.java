package io.github.charpanel.board;

/** Lets a wiring file ask for a board by name. Found by {@link java.util.ServiceLoader}, so it must be cheap to make. */
public interface BoardProvider {
    /** Returns the name that follows {@code board =}, in lower case. */
    String name();

    /** Opens the board. The caller closes it. */
    Board open();
}
