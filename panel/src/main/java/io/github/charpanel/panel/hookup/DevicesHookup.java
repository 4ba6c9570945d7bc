package io.github.charpanel.panel.hookup;

import io.github.charpanel.board.Board;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.panel.file.InputDevices;
import io.github.charpanel.panel.file.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Linux input devices.
 *
 * @param names their paths or names
 * @param codes the keys that the wiring gives to Linux's codes, beside the usual ones
 */
public record DevicesHookup(List<String> names, Map<Integer, Object> codes) {
    static DevicesHookup of(Plan plan) {
        if (!plan.has(InputDevices.NAME)) {
            throw new Mistake("`input-keys` are those of an input device; add `input-device = NAME`", "input-keys");
        }
        return new DevicesHookup(
                InputDevices.list(plan.text(InputDevices.NAME, "")),
                plan.has("input-keys") ? InputDevices.keys(plan.text("input-keys", "")) : Map.of());
    }

    List<Object> keys() {
        List<Object> keys = new ArrayList<>();
        "0123456789#*.-".chars().forEach(key -> keys.add((char) key));
        keys.addAll(List.of(NavKey.values()));
        keys.addAll(codes.values());
        return keys;
    }

    KeypadBuilder<Object> builder(Board board) {
        return Keypad.inputDevices(board, codes, names.toArray(new String[0]));
    }
}
