package io.github.charpanel.panel.hookup;

import io.github.charpanel.board.Board;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadBuilder;
import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.panel.file.Mistake;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A rotary knob and its push switch, all between their pins and ground.
 *
 * @param transitions for each detent
 * @param reversed whether B closes first when it turns clockwise
 */
public record KnobHookup(int a, int b, int push, int transitions, boolean reversed) {
    static @Nullable KnobHookup of(Plan plan) {
        Pins pins = plan.pins("knob");
        if (pins == null) {
            if (plan.has("knob-transitions") || plan.flag("knob-reverse")) {
                String given = plan.flag("knob-reverse") ? "knob-reverse" : "knob-transitions";
                throw new Mistake("`knob` is missing, which `" + given + "` needs; give its pins as A,B,PUSH", given);
            }
            return null;
        }
        plan.checkCount("knob", 3, "as A,B,PUSH, ");
        int transitions = Objects.requireNonNullElse(plan.number("knob-transitions"), 4);
        if (transitions != 1 && transitions != 2 && transitions != 4) {
            throw new Mistake(
                    "`knob-transitions` is " + transitions + ", but a detent has 1, 2 or 4; 4 is usual",
                    "knob-transitions");
        }
        return new KnobHookup(pins.get(0), pins.get(1), pins.get(2), transitions, plan.flag("knob-reverse"));
    }

    /** Returns a builder with these settings. */
    public KeypadBuilder<NavKey> builder(Board board) {
        KeypadBuilder<NavKey> builder = Keypad.knob(board, a, b, push).transitionsPerDetent(transitions);
        return reversed ? builder.reversed() : builder;
    }
}
