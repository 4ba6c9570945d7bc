package io.github.charpanel.panel.hookup;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A part of a program's own, beside the LCD and keypad.
 *
 * @param name its name in the wiring and in a key script
 * @param key the keyboard key that works it on the terminal panel
 * @param safeHigh the level at which an output starts and ends
 * @param optional whether a real board may do without it
 * @param longestOn how long an output may stay on; null for no limit
 */
public record OwnPart(
        String name,
        Kind kind,
        char key,
        boolean safeHigh,
        boolean optional,
        @Nullable Duration longestOn) {
    /** The kinds. Contacts lie between their pin and ground. */
    public enum Kind {
        /** One pin that is driven. */
        OUTPUT,
        /** One contact that springs back. */
        BUTTON,
        /** One contact that stays as it is put. */
        SWITCH,
        /** Eight switches that set a byte, lowest bit first. */
        SWITCH_BANK
    }

    /** Returns how many pins it takes. */
    public int pinCount() {
        return kind == Kind.SWITCH_BANK ? Byte.SIZE : 1;
    }

    // Written out, because a record's own take a long time to start.
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OwnPart that
                && name.equals(that.name)
                && kind == that.kind
                && key == that.key
                && safeHigh == that.safeHigh
                && optional == that.optional
                && Objects.equals(longestOn, that.longestOn);
    }
}
