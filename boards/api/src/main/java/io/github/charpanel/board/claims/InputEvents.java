package io.github.charpanel.board.claims;

import io.github.charpanel.board.InputDevice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The unread events of an input device. When it is full it does as Linux does: it drops them all and notes a loss.
 * Thread-safe.
 */
public final class InputEvents implements InputDevice.Listener {
    /** What to say of a device that is absent. */
    public static final String ABSENT = "no input device of this name or path is plugged in";

    private final int capacity;
    private final List<Consumer<InputDevice.Listener>> unread = new ArrayList<>();

    /** Keeps at most this many events. */
    public InputEvents(int capacity) {
        this.capacity = capacity;
    }

    /** Names a device in messages, and refuses a name that no device can have. */
    public static String place(String device) {
        if (device.isBlank() || device.length() > 255 || device.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException(
                    "An input device needs a path or a name of 1 to 255 characters, with no control character");
        }
        return '"' + device + '"';
    }

    @Override
    public void key(int code, boolean down, long time) {
        add(listener -> listener.key(code, down, time), time);
    }

    @Override
    public void turn(int detents, long time) {
        add(listener -> listener.turn(detents, time), time);
    }

    @Override
    public synchronized void lost(long time) {
        if (unread.size() >= capacity) {
            unread.clear();
        }
        unread.add(listener -> listener.lost(time));
    }

    /** Hands over what is unread, with no lock held. */
    public void passTo(InputDevice.Listener listener) {
        List<Consumer<InputDevice.Listener>> events;
        synchronized (this) {
            events = List.copyOf(unread);
            unread.clear();
        }
        events.forEach(event -> event.accept(listener));
    }

    private synchronized void add(Consumer<InputDevice.Listener> event, long time) {
        if (unread.size() < capacity) {
            unread.add(event);
        } else {
            lost(time);
        }
    }
}
