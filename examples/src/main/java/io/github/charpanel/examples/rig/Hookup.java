package io.github.charpanel.examples.rig;

import io.github.charpanel.examples.options.Options;
import io.github.charpanel.examples.options.Pins;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Where everything that an example needs is wired.
 *
 * @param parts in the order in which they were asked for; an output may have no pin
 * @param pins every pin that was given or picked
 */
public record Hookup(Optional<LcdHookup> lcd, Optional<KeypadHookup> keypad, Map<Part, Pins> parts, Set<Integer> pins) {
    /** Fills in the defaults, or throws an {@link IllegalArgumentException} if the options do not fit together. */
    public static Hookup of(Options options, Needs needs) {
        PinPlan plan = new PinPlan(options.lcd);
        plan.reserve("--rows", options.keypad.rows);
        plan.reserve("--columns", options.keypad.columns);
        needs.parts.forEach((part, pins) -> {
            PinPlan.checkCount("--" + part.name(), pins.orElse(null), part.pinCount());
            plan.reserve("--" + part.name(), pins.orElse(null));
        });

        boolean simulated = options.isSimulated();
        boolean hasLcd = needs.lcd && (simulated || !needs.lcdIsOptional || options.lcd.isAnyGiven());
        boolean hasKeypad = needs.keypad && (simulated || !needs.opensItsOwn || options.keypad.rows != null);
        Optional<LcdHookup> lcd = hasLcd ? Optional.of(LcdHookup.of(options, needs, plan)) : Optional.empty();
        Optional<KeypadHookup> keypad =
                hasKeypad ? Optional.of(KeypadHookup.of(options, needs, plan)) : Optional.empty();
        Map<Part, Pins> parts = new LinkedHashMap<>();
        needs.parts.forEach((part, pins) -> parts.put(
                part,
                pins.orElseGet(() -> simulated ? plan.pick("--" + part.name(), part.pinCount()) : unwired(part))));
        return new Hookup(lcd, keypad, parts, plan.all());
    }

    private static Pins unwired(Part part) {
        if (part.kind() != Part.Kind.OUTPUT) {
            throw new IllegalArgumentException("--%s is missing; give the %s that it is wired to"
                    .formatted(part.name(), part.pinCount() == 1 ? "pin" : part.pinCount() + " pins"));
        }
        return Pins.of();
    }

    /** Returns the pins of the part with this name. */
    Pins pinsOf(String name) {
        return parts.entrySet().stream()
                .filter(entry -> entry.getKey().name().equals(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The example did not ask for a part called " + name));
    }
}
