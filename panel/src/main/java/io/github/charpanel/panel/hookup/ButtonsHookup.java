package io.github.charpanel.panel.hookup;

import io.github.charpanel.board.Board;
import io.github.charpanel.keypad.KeyMap;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.panel.file.BackpackKind;
import io.github.charpanel.panel.file.I2cPlace;
import io.github.charpanel.panel.file.Mistake;
import io.github.charpanel.panel.file.PinNames;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Navigation buttons, each between its pin and ground.
 *
 * @param pins of the board or of the expander; none for the plate
 * @param plate where the Adafruit RGB plate is, if they are its own
 * @param optional whether the plate may be missing at the start
 */
public record ButtonsHookup(
        Map<NavKey, Integer> pins,
        @Nullable ExpanderHookup expander,
        @Nullable I2cPlace plate,
        boolean optional) {
    /** The plate's buttons, from bit 0 up. */
    public static final List<NavKey> PLATE_KEYS =
            List.of(NavKey.SELECT, NavKey.RIGHT, NavKey.DOWN, NavKey.UP, NavKey.LEFT);

    static void reserve(Plan plan, boolean hasMatrix) {
        String text = plan.text("buttons", PinNames.PLATE);
        if (!text.equals(PinNames.PLATE) && (hasMatrix || !plan.has("keypad-expander"))) {
            plan.reserve("buttons", List.copyOf(PinNames.buttons(text).values()));
        }
    }

    static @Nullable ButtonsHookup of(Plan plan, @Nullable ExpanderHookup expander) {
        if (!plan.has("buttons")) {
            return null;
        }
        String text = plan.text("buttons", "");
        if (text.equals(PinNames.PLATE)) {
            return onPlate(plan);
        }
        Map<NavKey, String> names = PinNames.buttons(text);
        Pins numbers = expander == null
                ? Objects.requireNonNull(plan.pins("buttons"))
                : expander.bits("buttons", List.copyOf(names.values()), new HashSet<>());
        Map<NavKey, Integer> pins = new LinkedHashMap<>();
        for (NavKey key : names.keySet()) {
            pins.put(key, numbers.get(pins.size()));
        }
        return new ButtonsHookup(Collections.unmodifiableMap(pins), expander, null, false);
    }

    private static ButtonsHookup onPlate(Plan plan) {
        if (!plan.text("backpack", "adafruit-rgb-plate").equals("adafruit-rgb-plate")
                || plan.has("spi")
                || plan.hasAny(LcdHookup.ON_PINS)) {
            throw new Mistake(
                    "`buttons = plate` are those of the LCD's own plate, but the LCD is"
                            + " wired otherwise; give `backpack = adafruit-rgb-plate`, or the buttons' pins",
                    "buttons",
                    "backpack");
        }
        return new ButtonsHookup(
                Map.of(), null, LcdHookup.place(plan, BackpackKind.ADAFRUIT_RGB_PLATE), plan.flag("keypad-optional"));
    }

    /** Returns a builder with these settings. */
    public KeypadBuilder<NavKey> builder(Board board) {
        if (plate != null) {
            KeypadBuilder<NavKey> builder = Keypad.rgbPlate(board, plate.bus(), plate.address());
            return optional ? builder.optional() : builder;
        }
        KeypadBuilder<NavKey> builder = Keypad.builder(board, KeyMap.ofRows(List.of(List.copyOf(pins.keySet()))))
                .buttons(new Pins(List.copyOf(pins.values()), List.of()).toArray());
        return expander == null ? builder : expander.carry(builder);
    }
}
