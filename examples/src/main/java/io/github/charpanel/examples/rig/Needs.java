package io.github.charpanel.examples.rig;

import io.github.charpanel.examples.options.Layout;
import io.github.charpanel.examples.options.Pins;
import io.github.charpanel.keypad.KeypadBuilder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What an example uses. Only that is wired on the simulator, checked for clashes and opened.
 *
 * <p>Where a part's pins are null, because its option was not given, the simulator picks free ones. On a real board an
 * output without a pin does nothing, and a contact without one is an error.
 */
public final class Needs {
    final Map<Part, Optional<Pins>> parts = new LinkedHashMap<>();
    boolean lcd;
    boolean lcdIsOptional;
    boolean keypad;
    boolean healing;
    boolean opensItsOwn;
    Layout layout = Layout.PHONE;
    Consumer<KeypadBuilder<Character>> keypadSettings = builder -> {};

    /** Asks for the LCD. */
    public Needs lcd() {
        lcd = true;
        return this;
    }

    /** Asks for the LCD on the simulator, and on a real board only if one of its options is given. */
    public Needs lcdIfWired() {
        lcdIsOptional = true;
        return lcd();
    }

    /** Heals the screen twice a second, unless {@code --heal} says otherwise. */
    public Needs healing() {
        healing = true;
        return this;
    }

    /** Asks for the matrix keypad. */
    public Needs keypad() {
        keypad = true;
        return this;
    }

    /** Asks for the matrix keypad, with settings such as repeating. */
    public Needs keypad(Consumer<KeypadBuilder<Character>> settings) {
        keypadSettings = settings;
        return keypad();
    }

    /** Sets the layout that holds unless {@code --layout} is given. */
    public Needs layout(Layout layout) {
        this.layout = layout;
        return this;
    }

    /** Asks for an {@link Output}. */
    public Needs output(String name, @Nullable Pins pin) {
        return part(new Part(name, Part.Kind.OUTPUT, ' '), pin);
    }

    /** Asks for a button, which <code>{name}</code> taps in a script. */
    public Needs button(String name, char key, @Nullable Pins pin) {
        return part(new Part(name, Part.Kind.BUTTON, key), pin);
    }

    /** Asks for a switch, open at first, which <code>{name}</code> flips in a script. */
    public Needs toggle(String name, char key, @Nullable Pins pin) {
        return part(new Part(name, Part.Kind.SWITCH, key), pin);
    }

    /** Asks for eight switches, open at first, which <code>{name 4F}</code> sets in a script. A closed one is a 1. */
    public Needs switchBank(String name, char key, @Nullable Pins pins) {
        return part(new Part(name, Part.Kind.SWITCH_BANK, key), pins);
    }

    /** Has an LCD and a keypad wired on the simulator but nothing opened, for an example that looks for them itself. */
    public Needs bareBoard() {
        opensItsOwn = true;
        return lcd().keypad();
    }

    /** Returns whether this is a {@link #bareBoard()}. */
    public boolean isBareBoard() {
        return opensItsOwn;
    }

    private Needs part(Part part, @Nullable Pins pins) {
        parts.put(part, Optional.ofNullable(pins));
        return this;
    }
}
