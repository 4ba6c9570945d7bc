package io.github.charpanel.keypad.events;

import io.github.charpanel.board.Clock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Turns keys that go down together into one key. A press that may begin a chord waits until that is decided.
 *
 * @param <K> the type of the keys
 */
final class Chords<K> implements KeyStage<K> {
    private final Map<Set<K>, K> chords;
    private final long windowNanos;
    private final KeyStage<K> next;
    private final Map<K, Long> waitingSince = new LinkedHashMap<>();
    private final Map<K, K> chordByMember = new HashMap<>();
    private final Set<K> endedMembers = new HashSet<>();
    private long deadline = Clock.NEVER;

    /** Passes keys to {@code next}. All of a chord's members must go down within the window. */
    Chords(Map<Set<K>, K> chords, long windowNanos, KeyStage<K> next) {
        this.chords = Map.copyOf(chords);
        this.windowNanos = windowNanos;
        this.next = next;
    }

    @Override
    public void press(K key, long time) {
        if (chords.isEmpty()) {
            next.press(key, time);
            return;
        }
        if (time > deadline || !canGrowBy(key)) {
            decide();
        }
        if (waitingSince.isEmpty()) {
            deadline = time + windowNanos;
        }
        waitingSince.put(key, time);
        if (chords.keySet().stream().noneMatch(this::isPartlyDown)) {
            decide();
        }
    }

    @Override
    public void release(K key, long time) {
        if (waitingSince.containsKey(key)) {
            decide();
        }
        K chord = chordByMember.remove(key);
        if (chord != null) {
            // The first member to come up ends the chord, and the releases of the others are dropped.
            chordByMember.keySet().stream()
                    .filter(member -> chord.equals(chordByMember.get(member)))
                    .forEach(endedMembers::add);
            chordByMember.keySet().removeAll(endedMembers);
            next.release(chord, time);
        } else if (!endedMembers.remove(key)) {
            next.release(key, time);
        }
    }

    @Override
    public void ambiguous(long time) {
        decide();
        next.ambiguous(time);
    }

    /** Decides if the window has ended, and returns when it will. */
    long advance(long now) {
        if (now >= deadline) {
            decide();
        }
        return deadline;
    }

    private boolean canGrowBy(K key) {
        return chords.keySet().stream().anyMatch(members -> members.contains(key) && isPartlyDown(members));
    }

    private boolean isPartlyDown(Set<K> members) {
        return members.size() > waitingSince.size() && members.containsAll(waitingSince.keySet());
    }

    private void decide() {
        K chord = chords.get(waitingSince.keySet());
        if (chord == null) {
            waitingSince.forEach(next::press);
        } else {
            long completed = 0;
            for (Map.Entry<K, Long> member : waitingSince.entrySet()) {
                chordByMember.put(member.getKey(), chord);
                completed = member.getValue();
            }
            next.press(chord, completed);
        }
        waitingSince.clear();
        deadline = Clock.NEVER;
    }
}
