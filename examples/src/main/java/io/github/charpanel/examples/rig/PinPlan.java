package io.github.charpanel.examples.rig;

import io.github.charpanel.examples.options.LcdOptions;
import io.github.charpanel.examples.options.Pins;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Who has which pin, worked out before any pin moves. */
public final class PinPlan {
    private final Map<Integer, String> owners = new HashMap<>();

    /** Begins with the LCD's pins. */
    public PinPlan(LcdOptions lcd) {
        reserve("--rs", lcd.rs);
        reserve("--e", lcd.enable);
        reserve("--data", lcd.data);
        reserve("--rw", lcd.readWrite);
        reserve("--backlight", lcd.backlight);
    }

    /** Notes an option's pins, and refuses one that is taken. */
    public void reserve(String option, @Nullable Pins pins) {
        for (int pin : pins == null ? List.<Integer>of() : pins.numbers()) {
            String owner = owners.put(pin, option);
            if (owner != null) {
                throw new IllegalArgumentException("GPIO %d is given twice, in %s; each wire needs a pin of its own"
                        .formatted(pin, owner.equals(option) ? option : owner + " and in " + option));
            }
        }
    }

    /** Picks free pins for a simulated part, the customary ones first. */
    Pins pick(String option, int count, int... customary) {
        Pins pins = Pins.of(IntStream.concat(Arrays.stream(customary), IntStream.iterate(32, pin -> pin + 1))
                .filter(pin -> !owners.containsKey(pin))
                .limit(count)
                .toArray());
        reserve(option, pins);
        return pins;
    }

    Set<Integer> all() {
        return Set.copyOf(owners.keySet());
    }

    static void checkCount(String option, @Nullable Pins pins, int count) {
        if (pins != null && pins.count() != count) {
            throw new IllegalArgumentException("%s takes %s, not %d (%s)"
                    .formatted(option, count == 1 ? "one pin" : count + " pins", pins.count(), pins));
        }
    }
}
