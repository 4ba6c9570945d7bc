package io.github.charpanel.keypad;

import io.github.charpanel.board.Clock;
import io.github.charpanel.board.claims.Claims;
import io.github.charpanel.keypad.events.Junction;
import io.github.charpanel.keypad.events.Outlets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Several keypads as the source of one. */
final class JoinedSource implements Source {
    private static final int MOST_PARTS = 64;

    private final List<? extends Keypad<?>> parts;
    private final Junction<?> junction;
    private final boolean passive;

    private JoinedSource(List<? extends Keypad<?>> parts, Junction<?> junction, boolean passive) {
        this.parts = parts;
        this.junction = junction;
        this.passive = passive;
    }

    @SuppressWarnings("unchecked") // A pattern table is immutable.
    static <K> Keypad<K> join(List<Keypad<? extends K>> parts) {
        check(parts);
        Set<K> keys = new LinkedHashSet<>();
        List<Outlets<? extends K>> inlets = new ArrayList<>();
        long capacity = 0;
        boolean passive = false;
        for (Keypad<? extends K> part : parts) {
            keys.addAll(part.keys());
            inlets.add(part.outlets);
            capacity += part.outlets.capacity();
            passive |= part.source.isPassive();
        }
        Keypad<? extends K> first = parts.get(0);
        Outlets<K> outlets =
                new Outlets<>(first.clock(), !passive, (int) Math.min(capacity, KeypadBuilder.MOST_EVENTS));
        Junction<K> junction = new Junction<>(inlets, outlets);
        junction.connect();
        return new Keypad<>(
                first.clock(),
                (PatternTable<K>) first.patterns(),
                Collections.unmodifiableSet(keys),
                new JoinedSource(parts, junction, passive),
                outlets);
    }

    private static void check(List<? extends Keypad<?>> parts) {
        if (parts.isEmpty() || parts.size() > MOST_PARTS) {
            throw new IllegalArgumentException(parts.size() + " keypads cannot be joined; give 1 to " + MOST_PARTS);
        }
        for (int i = 0; i < parts.size(); i++) {
            Keypad<?> part = parts.get(i);
            if (parts.indexOf(part) != i || part.outlets.isDiverted()) {
                throw new IllegalArgumentException("Keypad " + i + " is joined already; each can be joined once");
            }
            if (!part.clock().equals(parts.get(0).clock())) {
                throw new IllegalArgumentException(
                        "Keypad " + i + " has another clock than keypad 0; open them on one board");
            }
        }
    }

    @Override
    public boolean isPassive() {
        return passive;
    }

    @Override
    public long step() {
        long next = Clock.NEVER;
        for (Keypad<?> part : parts) {
            next = Math.min(next, part.stepIfPassive());
        }
        return next;
    }

    @Override
    public boolean isInDoubt() {
        return junction.isInDoubt();
    }

    @Override
    public boolean isOpen() {
        for (Keypad<?> part : parts) {
            if (part.isOpen()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        for (Keypad<?> part : parts) {
            Claims.close("keypad", part);
        }
    }
}
