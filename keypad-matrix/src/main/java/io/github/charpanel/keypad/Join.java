package io.github.charpanel.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.keypad.events.Inlet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Several keypads as the source of one. Each part forwards its own events, so a join needs no worker. */
record Join(List<? extends Keypad<?>> parts) implements Source {
    private static final int MOST_PARTS = 64;

    @SuppressWarnings("unchecked") // A pattern table is immutable.
    static <K> Keypad<K> of(List<Keypad<? extends K>> parts) {
        check(parts);
        Set<K> keys = new LinkedHashSet<>();
        parts.forEach(part -> keys.addAll(part.keys()));
        Clock clock = parts.get(0).clock();
        Inlet<K> inlet = Inlet.joining(
                clock,
                parts.stream().<Inlet<? extends K>>map(part -> part.inlet).toList());
        PatternTable<K> patterns = (PatternTable<K>) parts.get(0).patterns();
        return new Keypad<>(clock, patterns, keys, new Runner(clock, new Join(parts), inlet, Clock.NEVER), inlet);
    }

    private static void check(List<? extends Keypad<?>> parts) {
        if (parts.isEmpty() || parts.size() > MOST_PARTS) {
            throw new IllegalArgumentException(parts.size() + " keypads cannot be joined; give 1 to " + MOST_PARTS);
        }
        for (int i = 0; i < parts.size(); i++) {
            Keypad<?> part = parts.get(i);
            if (parts.indexOf(part) != i || part.inlet.outlets().isForwarding()) {
                throw new IllegalArgumentException("Keypad " + i + " is joined already; each can be joined once");
            }
            if (!part.clock().equals(parts.get(0).clock())) {
                throw new IllegalArgumentException(
                        "Keypad " + i + " has another clock than keypad 0; open them on one board");
            }
        }
    }

    @Override
    public long step(long now) {
        long next = Clock.NEVER;
        for (Keypad<?> part : parts) {
            next = Math.min(next, part.stepIfPassive());
        }
        return next;
    }

    @Override
    public boolean catchUp(long time) {
        return parts.stream().allMatch(part -> part.runner.catchUp(time));
    }

    @Override
    public void close() {
        parts.forEach(part -> Claims.close("keypad", part));
    }
}
