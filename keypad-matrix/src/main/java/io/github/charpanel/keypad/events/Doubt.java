package io.github.charpanel.keypad.events;

import java.util.concurrent.atomic.AtomicBoolean;

/** Whether keys may be getting lost now, or may have been since the last press. Thread-safe. */
public final class Doubt {
    private final AtomicBoolean past = new AtomicBoolean();
    private volatile boolean present;

    Doubt() {}

    /** Returns whether keys may be getting lost now. */
    public boolean isPresent() {
        return present;
    }

    void setPresent(boolean present) {
        this.present = present;
    }

    void markNextPress() {
        past.set(true);
    }

    /** Returns whether a press that comes now is in doubt. */
    boolean takeForPress() {
        return past.getAndSet(false) || present;
    }
}
