package io.github.charpanel.keypad.events;

import io.github.charpanel.keypad.KeyEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Leads the events of several keypads into the outlets of one. Thread-safe.
 *
 * @param <K> the type of the keys
 */
public final class Junction<K> {
    private final List<Outlets<? extends K>> parts;
    private final Outlets<K> joined;
    /** Two parts may have the same key. The later press takes it over, so that a stuck one holds off nothing. */
    private final Map<K, Outlets<? extends K>> owners = new HashMap<>();

    /** Joins nothing until it is connected. */
    public Junction(List<Outlets<? extends K>> parts, Outlets<K> joined) {
        this.parts = List.copyOf(parts);
        this.joined = joined;
    }

    /** Takes over what the parts have queued, and all that they publish from now on. */
    public void connect() {
        for (Outlets<? extends K> part : parts) {
            part.divertTo(this);
        }
        partClosed();
    }

    /** Returns whether any part may be losing keys. */
    public boolean isInDoubt() {
        for (Outlets<? extends K> part : parts) {
            if (part.doubt().isPresent()) {
                return true;
            }
        }
        return false;
    }

    @SuppressWarnings("unchecked") // An event only hands its key out.
    synchronized void accept(Outlets<? extends K> from, KeyEvent<? extends K> partEvent) {
        KeyEvent<K> event = (KeyEvent<K>) partEvent;
        if (event.type() == KeyEvent.Type.PRESSED) {
            if (owners.put(event.key(), from) != null) {
                joined.release(event.key(), event.time());
            }
            // One part may confirm what was typed on another.
            for (Outlets<? extends K> part : parts) {
                if (!part.equals(from) && part.doubt().takeForPress(event.time())) {
                    event = event.withDoubt();
                }
            }
        } else if (event.hasKey() && !from.equals(owners.get(event.key()))) {
            return;
        } else if (event.type() == KeyEvent.Type.RELEASED) {
            owners.remove(event.key());
        }
        joined.publish(event);
    }

    void partClosed() {
        for (Outlets<? extends K> part : parts) {
            if (!part.isClosed()) {
                return;
            }
        }
        joined.close();
    }
}
