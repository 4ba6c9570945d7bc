package io.github.charpanel.panel.hookup;

import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.panel.file.ExpanderKind;
import io.github.charpanel.panel.file.I2cPlace;
import io.github.charpanel.panel.file.Mistake;
import io.github.charpanel.panel.file.PinNames;
import io.github.charpanel.panel.file.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The expander that carries the matrix or, if there is none, the buttons. Their pins are then its bits.
 *
 * @param interrupt the board's pin that its interrupt output is wired to
 * @param optional whether it may be missing at the start
 */
public record ExpanderHookup(
        ExpanderKind chip, I2cPlace place, @Nullable Integer interrupt, boolean optional) {
    static @Nullable ExpanderHookup of(Plan plan, @Nullable LcdHookup lcd) {
        Pins interrupt = plan.pins("keypad-interrupt");
        if (!plan.has("keypad-expander")) {
            if (interrupt != null) {
                throw new Mistake(
                        "`keypad-interrupt` is an expander's output; add `keypad-expander = NAME@BUS:ADDRESS`",
                        "keypad-interrupt");
            }
            return null;
        }
        plan.checkCount("keypad-interrupt", 1, "");
        String text = plan.text("keypad-expander", "");
        I2cPlace place = Values.expanderPlace(text);
        if (lcd != null
                && lcd.connection() instanceof LcdConnection.OnI2c i2c
                && i2c.place().toString().equals(place.toString())) {
            throw new Mistake(
                    "`keypad-expander` and the LCD (`i2c`) are both at " + place
                            + "; give each its own address, or `buttons = plate` for the Adafruit plate",
                    "keypad-expander",
                    "i2c");
        }
        return new ExpanderHookup(
                Values.expanderChip(text),
                place,
                interrupt == null ? null : interrupt.get(0),
                plan.flag("keypad-optional"));
    }

    /** Reads an option's pins as bits, and adds them to those that are taken. */
    Pins bits(String option, List<String> names, Set<Integer> taken) {
        int[] bits = new int[names.size()];
        for (int i = 0; i < bits.length; i++) {
            String name = names.get(i);
            if (!PinNames.isNumber(name) || Integer.parseInt(name) >= chip.bits()) {
                throw new Mistake(
                        "`%s` has %s, but on `keypad-expander = %s` the pins are its bits, 0 to %d"
                                .formatted(option, name, Values.name(chip), chip.bits() - 1),
                        option,
                        "keypad-expander");
            }
            bits[i] = Integer.parseInt(name);
            if (!taken.add(bits[i])) {
                throw new Mistake(
                        "bit " + name + " of the expander is given again in `" + option + "`; each wire needs its own",
                        option);
            }
        }
        return Pins.of(bits);
    }

    /** Picks the lowest free bits for a simulated keypad, or as many as there are. A wide chip can spare bit 7. */
    Pins pick(int count, Set<Integer> taken) {
        int[] bits = IntStream.range(0, chip.bits())
                .filter(bit -> !taken.contains(bit) && (bit != 7 || chip.bits() == 8))
                .limit(count)
                .toArray();
        Arrays.stream(bits).forEach(taken::add);
        return Pins.of(bits);
    }

    <K> KeypadBuilder<K> carry(KeypadBuilder<K> builder) {
        if (interrupt != null) {
            builder.interruptPin(interrupt);
        }
        if (optional) {
            builder.optional();
        }
        return switch (chip) {
            case PCF8574 -> builder.pcf8574(place.bus(), place.address());
            case PCF8575 -> builder.pcf8575(place.bus(), place.address());
            case MCP23008 -> builder.mcp23008(place.bus(), place.address());
            case MCP23017 -> builder.mcp23017(place.bus(), place.address());
        };
    }
}
