package io.github.charpanel.keypad;

import io.github.charpanel.board.claims.QuietExit;

/** The keypad or its board was closed. A call that waits for keys throws it only once no event is left in the queue. */
public final class KeypadClosedException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    static {
        QuietExit.expect(KeypadClosedException.class);
    }

    KeypadClosedException() {
        super("The keypad is closed");
    }
}
