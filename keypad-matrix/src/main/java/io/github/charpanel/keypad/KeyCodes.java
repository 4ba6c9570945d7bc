package io.github.charpanel.keypad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The key that each code of Linux's {@code input-event-codes.h} gives. */
final class KeyCodes {
    /** The keys that repeat by default. A digit that rests down must not fill a field. */
    static final Set<Object> REPEATING = Set.of(NavKey.UP, NavKey.DOWN, NavKey.LEFT, NavKey.RIGHT, NavKey.BACKSPACE);

    private static final int HIGHEST_CODE = 0x2FF;
    private static final int MAP_WIDTH = 16;

    private final Map<Integer, Object> keys = new LinkedHashMap<>();

    /** Takes the defaults, and lets {@code more} add to them or replace them. */
    KeyCodes(Map<Integer, ?> more) {
        addFrom(2, "1234567890-"); // KEY_1 to KEY_MINUS, the top row
        addFrom(71, "789-456"); // KEY_KP7 to KEY_KP6
        addFrom(79, "1230."); // KEY_KP1 to KEY_KPDOT
        addFrom(0x200, "0123456789*#"); // KEY_NUMERIC_0 to KEY_NUMERIC_POUND, on remotes and phone pads
        add('#', 28, 96); // KEY_ENTER, KEY_KPENTER
        add('*', 55); // KEY_KPASTERISK
        add('.', 52, 121); // KEY_DOT, KEY_KPCOMMA
        add(NavKey.UP, 103);
        add(NavKey.DOWN, 108);
        add(NavKey.LEFT, 105);
        add(NavKey.RIGHT, 106);
        add(NavKey.SELECT, 0x160, 0x161); // KEY_OK, KEY_SELECT
        add(NavKey.BACKSPACE, 14);
        add(NavKey.ESCAPE, 1, 158, 174); // KEY_ESC, KEY_BACK, KEY_EXIT
        more.forEach((code, key) -> {
            if (code < 1 || code > HIGHEST_CODE) {
                throw new IllegalArgumentException("Linux has no key code " + code + "; give 1 to " + HIGHEST_CODE);
            }
            keys.put(code, Objects.requireNonNull(key, "key"));
        });
    }

    @Nullable
    Object keyOf(int code) {
        return keys.get(code);
    }

    /** Lays out every key, a knob's included. The positions mean nothing. */
    KeyMap<Object> keyMap() {
        Object[] all = Stream.concat(keys.values().stream(), Stream.of(NavKey.CLOCKWISE, NavKey.ANTICLOCKWISE))
                .distinct()
                .toArray();
        if (all.length > MAP_WIDTH * MAP_WIDTH) {
            throw new IllegalArgumentException(
                    "The codes give " + all.length + " different keys; a keypad can have " + MAP_WIDTH * MAP_WIDTH);
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (int start = 0; start < all.length; start += MAP_WIDTH) {
            rows.add(Arrays.asList(Arrays.copyOfRange(all, start, start + MAP_WIDTH)));
        }
        return KeyMap.ofRows(rows);
    }

    private void addFrom(int firstCode, String labels) {
        for (int i = 0; i < labels.length(); i++) {
            keys.put(firstCode + i, labels.charAt(i));
        }
    }

    private void add(Object key, int... codes) {
        for (int code : codes) {
            keys.put(code, key);
        }
    }
}
