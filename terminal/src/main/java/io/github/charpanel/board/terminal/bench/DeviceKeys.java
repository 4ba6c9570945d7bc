package io.github.charpanel.board.terminal.bench;

import io.github.charpanel.keypad.NavKey;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The keys of a simulated input device, by the codes of Linux's {@code input-event-codes.h}. */
final class DeviceKeys {
    private static final List<Object> KEYS = List.of(
            '0',
            '1',
            '2',
            '3',
            '4',
            '5',
            '6',
            '7',
            '8',
            '9',
            '#',
            '*',
            '.',
            '-',
            NavKey.UP,
            NavKey.DOWN,
            NavKey.LEFT,
            NavKey.RIGHT,
            NavKey.SELECT,
            NavKey.BACKSPACE,
            NavKey.ESCAPE);
    private static final int[] CODES = {
        82, 79, 80, 81, 75, 76, 77, 71, 72, 73, 96, 55, 83, 74, 103, 108, 105, 106, 0x160, 14, 1
    };

    private DeviceKeys() {}

    /** Returns those of a number pad with arrows, and then those that a wiring adds or changes. */
    static Map<Integer, Object> with(Map<Integer, Object> mapped) {
        Map<Integer, Object> keys = new LinkedHashMap<>();
        for (int i = 0; i < CODES.length; i++) {
            keys.put(CODES[i], KEYS.get(i));
        }
        keys.putAll(mapped);
        return keys;
    }
}
