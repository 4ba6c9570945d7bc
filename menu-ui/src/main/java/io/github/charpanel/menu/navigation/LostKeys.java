package io.github.charpanel.menu.navigation;

import io.github.charpanel.keypad.KeyEvent;

/** Whether the person has yet to hear that a key may have been lost: to the keypad, or to an alert that came and went. */
final class LostKeys {
    private boolean untold;
    /** The doubt that marks the present presses has been told of, so that a broken line does not bar every key. */
    private boolean doubtTold;

    private boolean typedUnderAlert;

    /** Takes each press, and returns whether it carries a doubt that has not been told of. */
    boolean isNews(KeyEvent<?> press) {
        doubtTold &= press.isInDoubt();
        return press.isInDoubt() && !doubtTold;
    }

    void note(boolean lost) {
        untold |= lost;
    }

    void typedUnderAlert() {
        typedUnderAlert = true;
    }

    /** Whoever dismisses an alert knows that it took their keys. */
    void alertSeen() {
        typedUnderAlert = false;
    }

    /** Whoever typed under an alert that the program took back may never have seen it. */
    void alertWithdrawn() {
        untold |= typedUnderAlert;
        typedUnderAlert = false;
    }

    /** Returns whether there is a loss to tell of, and leaves that to the caller. */
    boolean take() {
        boolean due = untold;
        untold = false;
        return due;
    }

    /** Notes that the menu itself has told of it, and not a field. */
    void told() {
        doubtTold = true;
    }

    /** Starts afresh for the next person. */
    void forget() {
        untold = false;
        doubtTold = false;
    }
}
