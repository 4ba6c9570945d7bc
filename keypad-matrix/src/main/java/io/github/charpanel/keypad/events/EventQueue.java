package io.github.charpanel.keypad.events;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.KeyEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A bounded queue whose reader sees a release for each press that it sees, and for no other. Thread-safe.
 *
 * @param <K> the type of the keys
 */
final class EventQueue<K> {
    private final int capacity;
    private final Deque<KeyEvent<K>> events = new ArrayDeque<>();
    private final Set<K> awaitingRelease = new HashSet<>();
    private boolean overflowed;

    EventQueue(int capacity) {
        this.capacity = capacity;
    }

    /** When full it keeps the oldest events, and goes over only by one notice and the releases of its presses. */
    synchronized void add(KeyEvent<K> event) {
        boolean press = event.type() == KeyEvent.Type.PRESSED;
        if (event.hasKey() && !press && !awaitingRelease.contains(event.key())) {
            return;
        }
        if (event.type() == KeyEvent.Type.REPEATED) {
            replaceRepeat(event);
        } else if (event.type() == KeyEvent.Type.RELEASED) {
            awaitingRelease.remove(event.key());
            events.add(event);
        } else if (events.size() < capacity) {
            if (press) {
                awaitingRelease.add(event.key());
            }
            events.add(event);
            overflowed = false;
        } else if (!overflowed) {
            events.add(KeyEvent.overflow(event.time()));
            overflowed = true;
        }
    }

    /** Returns the time of the oldest event, or {@link Clock#NEVER}. */
    synchronized long firstTime() {
        return events.isEmpty() ? Clock.NEVER : events.getFirst().time();
    }

    /** Moves the newest event ahead of those that happened after it, but never past one of its own key. */
    synchronized void sortNewest() {
        KeyEvent<K> newest = events.pollLast();
        if (newest == null) {
            return;
        }
        Deque<KeyEvent<K>> later = new ArrayDeque<>();
        while (!events.isEmpty() && mayPass(newest, events.getLast())) {
            later.addFirst(events.removeLast());
        }
        events.add(newest);
        events.addAll(later);
    }

    private boolean mayPass(KeyEvent<K> event, KeyEvent<K> other) {
        return event.hasKey()
                && event.time() < other.time()
                && !(other.hasKey() && other.key().equals(event.key()));
    }

    /** A reader that is behind must stop when the key comes up, and a stuck key must not crowd the others out. */
    private void replaceRepeat(KeyEvent<K> repeat) {
        for (Iterator<KeyEvent<K>> older = events.descendingIterator(); older.hasNext(); ) {
            KeyEvent<K> event = older.next();
            if (event.hasKey() && event.key().equals(repeat.key()) && event.type() != KeyEvent.Type.HELD) {
                if (event.type() == KeyEvent.Type.REPEATED) {
                    older.remove();
                }
                break;
            }
        }
        if (events.size() < capacity) {
            events.add(repeat);
        }
    }

    synchronized @Nullable KeyEvent<K> poll() {
        return events.poll();
    }

    synchronized boolean isEmpty() {
        return events.isEmpty();
    }

    synchronized void clear() {
        events.clear();
    }

    /** Drops everything but the releases of presses that the reader has already seen. */
    synchronized void discard() {
        List<KeyEvent<K>> queued = List.copyOf(events);
        events.clear();
        Set<K> unseen = new HashSet<>();
        for (KeyEvent<K> event : queued) {
            if (event.type() == KeyEvent.Type.PRESSED) {
                unseen.add(event.key());
            } else if (event.type() == KeyEvent.Type.RELEASED && !unseen.remove(event.key())) {
                events.add(event);
            }
        }
        awaitingRelease.removeAll(unseen);
        overflowed = false;
    }
}
