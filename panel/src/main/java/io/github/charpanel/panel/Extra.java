package io.github.charpanel.panel;

import io.github.charpanel.panel.file.FirstFormat;
import io.github.charpanel.panel.file.Option;
import io.github.charpanel.panel.file.Values;
import io.github.charpanel.panel.file.WiringFile;
import io.github.charpanel.panel.hookup.OwnPart;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A name of a program's own in a wiring file, such as {@code strike = 26}. Immutable.
 *
 * <pre>{@code
 * try (Panel panel = Panel.open(file, Extra.output("strike"), Extra.text("code"))) {
 *     panel.pin("strike").drive(panel.text("code").equals(typed));
 * }
 * }</pre>
 *
 * <p>A name is up to 64 ASCII letters, digits and hyphens, in any case and with {@code _} for {@code -}, and is not one
 * of the panel's own. A real board needs a value for each extra that is not {@linkplain #optional optional}; the simulator
 * picks the pins that are not given.
 */
public final class Extra {
    private static final int LONGEST_NAME = 64;

    private final String name;
    private final OwnPart.@Nullable Kind kind;
    private final char key;
    private final boolean safeHigh;
    private final boolean optional;
    private final @Nullable Duration longestOn;

    private Extra(
            String name,
            OwnPart.@Nullable Kind kind,
            char key,
            boolean safeHigh,
            boolean optional,
            @Nullable Duration longestOn) {
        this.name = name;
        this.kind = kind;
        this.key = key;
        this.safeHigh = safeHigh;
        this.optional = optional;
        this.longestOn = longestOn;
    }

    private static Extra of(String name, OwnPart.@Nullable Kind kind, boolean safeHigh) {
        String plain = Values.plain(name);
        if (!WiringFile.isName(plain) || plain.length() > LONGEST_NAME) {
            throw Values.bad(name, "a name is up to 64 ASCII letters, digits and hyphens, and begins with no hyphen");
        }
        if (FirstFormat.RESERVED.contains(plain)) {
            throw Values.bad(name, "the panel itself uses this name; choose another");
        }
        return new Extra(plain, kind, plain.charAt(0), safeHigh, false, null);
    }

    /** Declares a {@linkplain io.github.charpanel.board.Board#safeOutput safe output} whose safe level is low. */
    public static Extra output(String name) {
        return output(name, false);
    }

    /** Declares an output that starts and ends at its safe level. After SIGKILL, that takes {@link MakeSafe}. */
    public static Extra output(String name, boolean safeHigh) {
        return of(name, OwnPart.Kind.OUTPUT, safeHigh);
    }

    /** Declares a contact to ground that springs back. It is pulled up, and so reads low while it is pressed. */
    public static Extra button(String name) {
        return of(name, OwnPart.Kind.BUTTON, false);
    }

    /** Declares a contact to ground that stays as it is put, such as a door's. It reads low while it is closed. */
    public static Extra toggle(String name) {
        return of(name, OwnPart.Kind.SWITCH, false);
    }

    /** Declares eight switches to ground, lowest bit first. See {@link Panel#pinNumbers}. */
    public static Extra switches(String name) {
        return of(name, OwnPart.Kind.SWITCH_BANK, false);
    }

    /** Declares a value that is any text. */
    public static Extra text(String name) {
        return of(name, null, false);
    }

    /** Lets the wiring leave it out. An output then does nothing, a contact is open, and a text is empty. */
    public Extra optional() {
        return new Extra(name, kind, key, safeHigh, true, longestOn);
    }

    /**
     * Gives an output a longest on-time. Once it has been on for so long without a break, it returns to its safe level,
     * whatever has become of the thread that switched it on. See also {@link io.github.charpanel.board.Pin#onFor}.
     *
     * @throws IllegalArgumentException if this is not an output, or the time is not above zero
     */
    public Extra onForAtMost(Duration time) {
        if (kind != OwnPart.Kind.OUTPUT) {
            throw Values.bad(name, "only an output has a longest on-time");
        }
        if (time.isNegative() || time.isZero()) {
            throw Values.bad(name, "its longest on-time is " + time + ", but must be above zero");
        }
        return new Extra(name, kind, key, safeHigh, optional, time);
    }

    /** Sets the keyboard key that works a contact in the terminal. The default is the name's first letter. */
    public Extra terminalKey(char keyboardKey) {
        return new Extra(name, kind, keyboardKey, safeHigh, optional, longestOn);
    }

    /** Returns the name, in lower case and with hyphens. */
    public String name() {
        return name;
    }

    boolean isOptional() {
        return optional;
    }

    Option option() {
        return kind == null
                ? new Option(name, "TEXT", Option.Type.TEXT)
                : new Option(name, kind == OwnPart.Kind.SWITCH_BANK ? "N,..." : "N", Option.Type.PINS);
    }

    /** Returns null for a text. */
    @Nullable
    OwnPart onPins() {
        return kind == null ? null : new OwnPart(name, kind, key, safeHigh, optional, longestOn);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Extra that
                && name.equals(that.name)
                && optional == that.optional
                && Objects.equals(onPins(), that.onPins());
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
