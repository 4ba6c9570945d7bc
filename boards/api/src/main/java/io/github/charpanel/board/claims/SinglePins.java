package io.github.charpanel.board.claims;

import io.github.charpanel.board.Pin;
import io.github.charpanel.board.PinGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A group whose pins are read and set one by one. */
public final class SinglePins implements PinGroup {
    private final List<Pin> pins = new ArrayList<>();

    private SinglePins() {}

    /** Claims a pin for each index, or none. */
    public static PinGroup claim(List<String> roles, int[] gpios, IntFunction<Pin> claimer) {
        checkSize(roles, gpios);
        SinglePins group = new SinglePins();
        try {
            for (int index = 0; index < gpios.length; index++) {
                group.pins.add(claimer.apply(index));
            }
            return group;
        } catch (Throwable e) {
            group.close();
            throw e;
        }
    }

    /** Refuses lists that cannot describe a group. */
    public static void checkSize(List<String> roles, int[] gpios) {
        if (gpios.length < 1 || gpios.length > Integer.SIZE || roles.size() != gpios.length) {
            throw new IllegalArgumentException("A group has 1 to " + Integer.SIZE
                    + " pins and a role for each; this has " + gpios.length + " pins and " + roles.size() + " roles");
        }
    }

    @Override
    public Pin pin(int index) {
        return pins.get(index);
    }

    @Override
    public void close() {
        for (Pin pin : pins) {
            Claims.close("A pin of a group", pin);
        }
    }
}
