package io.github.charpanel.board.terminal.live;

/** Makes keys of what a terminal sends. Up is ESC [ A, which must not press the keypad's A. */
final class KeyDecoder {
    /** What {@link #decode} returns within a sequence, and for a function key. */
    static final char NOTHING = '\0';

    /** What the arrow keys become, in the order of the letters A to D that end their sequences. */
    private static final String ARROWS = "↑↓→←";

    private static final char ESCAPE = '\u001B';

    private enum State {
        OUTSIDE,
        AFTER_ESCAPE,
        AFTER_BRACKET,
        INSIDE
    }

    private State state = State.OUTSIDE;

    static boolean isArrow(char key) {
        return ARROWS.indexOf(key) >= 0;
    }

    /** Returns the key that this character completes. */
    char decode(char typed) {
        State before = state;
        state = State.OUTSIDE;
        if (typed == ESCAPE) {
            state = State.AFTER_ESCAPE;
        } else if (before == State.OUTSIDE) {
            return typed;
        } else if (before == State.AFTER_ESCAPE) {
            state = typed == '[' || typed == 'O' ? State.AFTER_BRACKET : State.OUTSIDE;
        } else if (typed < '@' || (typed == '[' && before == State.AFTER_BRACKET)) {
            // The Linux console's F1 is ESC [ [ A.
            state = State.INSIDE;
        } else if (before == State.AFTER_BRACKET && typed >= 'A' && typed <= 'D') {
            return ARROWS.charAt(typed - 'A');
        }
        return NOTHING;
    }

    /** Notes a pause in the input. A sequence comes all at once, so an escape before it was the key itself. */
    void pause() {
        state = State.OUTSIDE;
    }
}
