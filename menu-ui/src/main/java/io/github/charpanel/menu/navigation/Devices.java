package io.github.charpanel.menu.navigation;

import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.Outcome;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.menu.Task;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The two things that navigation cannot do by itself, since one takes an LCD and the other a thread. */
public interface Devices {
    /** Puts an entry on the glass. */
    <T> Form<T> open(Entry<T> entry);

    /** Starts a task in the background. */
    Job start(Task task);

    /**
     * An open entry field.
     *
     * @param <T> the type of its value
     */
    interface Form<T> {
        /** Takes an event. */
        Optional<Outcome<T>> handle(KeyEvent<?> event);

        /** Lets time pass. */
        Optional<Outcome<T>> advance(long now);

        /** Returns when time alone next changes something. */
        long deadline();

        /** Leaves the glass to something else, and stands still. */
        void suspend();

        /** Takes the glass, and goes on where it was. */
        void draw();

        /** Drops the input. */
        void close();
    }

    /** A task that has been started. */
    interface Job {
        /** Returns how far it is, or -1 if it has not said. */
        int percent();

        /** Asks it to stop. */
        void cancel();

        /** Returns whether it has ended, in any way. */
        boolean isOver();

        /** Returns what it threw, if it has ended so. */
        @Nullable
        Throwable failure();

        /** Cancels it if need be, and gives its thread back. */
        void close();
    }
}
