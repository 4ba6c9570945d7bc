package io.github.charpanel.panel.file;

import java.util.List;

/** What the first release of the format promised. These lists never change. */
public final class FirstFormat {
    /** The names that a program may not declare. It may declare any that were added later, and then has them for itself. */
    public static final List<String> RESERVED = List.of(
            ("board size rom controller i2c backpack i2c-clock spi rs e data rw backlight busy-flag heal lcd-optional"
                            + " rows columns layout scan active-high buttons knob knob-transitions knob-reverse"
                            + " keypad-expander keypad-interrupt wiring help")
                    .split(" "));

    /** The names that any file may hold, although they mean nothing unless a program declares them. */
    static final List<Option> IGNORED = List.of(
            new Option("seconds", "N", Option.Type.SECONDS),
            new Option("verbose", "", Option.Type.FLAG),
            new Option("pin", "DIGITS", Option.Type.TEXT),
            new Option("save", "FILE", Option.Type.PATH),
            pins("strike"),
            pins("buzzer"),
            pins("switches"),
            pins("mode"),
            pins("print"),
            pins("back"),
            pins("forward"),
            pins("clear"),
            pins("keypad-pins"));

    private FirstFormat() {}

    private static Option pins(String name) {
        return new Option(name, "N", Option.Type.PINS);
    }
}
