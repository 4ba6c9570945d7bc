package io.github.charpanel.examples.panel;

/** Drops what arrow and function keys send. Up is ESC [ A, which would otherwise press the keypad's A. */
final class EscapeFilter {
    private static final char ESCAPE = '\u001B';

    private enum State {
        OUTSIDE,
        AFTER_ESCAPE,
        INSIDE
    }

    private State state = State.OUTSIDE;

    /** Returns whether this character was typed for itself. */
    boolean passes(char typed) {
        State before = state;
        state = typed == ESCAPE
                ? State.AFTER_ESCAPE
                : switch (before) {
                    case OUTSIDE -> State.OUTSIDE;
                    case AFTER_ESCAPE -> typed == '[' || typed == 'O' ? State.INSIDE : State.OUTSIDE;
                    case INSIDE -> typed >= '@' ? State.OUTSIDE : State.INSIDE;
                };
        return before == State.OUTSIDE && typed != ESCAPE;
    }

    /** Notes a pause in the input. A sequence comes all at once, so an escape before it was the key itself. */
    void pause() {
        state = State.OUTSIDE;
    }
}
