package io.github.charpanel.panel.file;

import io.github.charpanel.keypad.NavKey;
import io.github.charpanel.keypad.Scan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A name of a wiring file, and the kind of value that it takes.
 *
 * @param label stands for its value in messages
 */
public record Option(String name, String label, Type type) {
    /** The names that describe the LCD. */
    public static final List<Option> LCD = List.of(
            new Option("size", "16x2", Type.SIZE),
            new Option("rom", "a00|a02", Type.ROM),
            new Option("controller", "NAME", Type.CONTROLLER),
            new Option("i2c", "BUS:ADDRESS", Type.I2C),
            new Option("backpack", "NAME", Type.BACKPACK),
            new Option("i2c-clock", "HZ", Type.NUMBER),
            new Option("spi", "BUS:CHIP_SELECT", Type.SPI),
            new Option("rs", "N", Type.PINS),
            new Option("e", "N[,N]", Type.PINS),
            new Option("data", "N,...", Type.PINS),
            new Option("rw", "N", Type.PINS),
            new Option("backlight", "N", Type.PINS),
            new Option("busy-flag", "", Type.FLAG),
            new Option("heal", "MILLIS", Type.NUMBER),
            new Option("lcd-optional", "", Type.FLAG));

    /** The names that describe the inputs. */
    public static final List<Option> INPUTS = List.of(
            new Option("rows", "N,...", Type.PINS),
            new Option("columns", "N,...", Type.PINS),
            new Option("layout", "NAME", Type.LAYOUT),
            new Option("scan", "NAME", Type.SCAN),
            new Option("active-high", "", Type.FLAG),
            new Option("buttons", "up=N,...", Type.BUTTONS),
            new Option("knob", "A,B,PUSH", Type.PINS),
            new Option("knob-transitions", "1|2|4", Type.NUMBER),
            new Option("knob-reverse", "", Type.FLAG),
            new Option("keypad-expander", "NAME@BUS:ADDRESS", Type.EXPANDER),
            new Option("keypad-interrupt", "N", Type.PINS),
            new Option("keypad-optional", "", Type.FLAG),
            new Option(InputDevices.NAME, "NAME|PATH,...", Type.DEVICES),
            new Option("input-keys", "CODE=KEY,...", Type.KEY_CODES));

    /** The names that serve the screen on a socket. */
    public static final List<Option> REMOTE =
            List.of(new Option("remote", "PATH", Type.PATH), new Option("remote-keys", "", Type.FLAG));

    /** The name of the board. */
    public static final Option BOARD = new Option("board", "NAME", Type.BOARD);

    /** The names that only the simulator reads. */
    public static final List<Option> SIMULATOR =
            List.of(new Option("keys", "SCRIPT", Type.TEXT), new Option("snapshot", "FILE.svg", Type.PATH));

    /** The kinds of value. */
    public enum Type {
        /** Any text. */
        TEXT,
        /** The name of a file. */
        PATH,
        /** Yes or no. */
        FLAG,
        /** A whole number. */
        NUMBER,
        /** A time. */
        SECONDS,
        /** One pin or several. */
        PINS,
        /** The name of a board. */
        BOARD,
        /** Columns x rows. */
        SIZE,
        /** A {@link RomKind}. */
        ROM,
        /** A {@link ControllerKind}. */
        CONTROLLER,
        /** A {@link BackpackKind}. */
        BACKPACK,
        /** A {@link LayoutKind}. */
        LAYOUT,
        /** A {@link Scan}. */
        SCAN,
        /** An {@link I2cPlace}. */
        I2C,
        /** A bus and a chip select. */
        SPI,
        /** The pins of navigation buttons. */
        BUTTONS,
        /** A chip and its place. */
        EXPANDER,
        /** The paths or names of input devices. */
        DEVICES,
        /** The keys for some of their codes. */
        KEY_CODES
    }

    /** Returns the names that describe the hardware. */
    public static List<Option> hardware() {
        List<Option> all = new ArrayList<>(List.of(BOARD));
        all.addAll(LCD);
        all.addAll(INPUTS);
        all.addAll(REMOTE);
        return all;
    }

    /** Returns every name that a file may hold without a program declaring it. */
    public static List<Option> all() {
        List<Option> all = hardware();
        all.addAll(SIMULATOR);
        all.addAll(FirstFormat.IGNORED);
        return all;
    }

    /** Returns the first with this name, or null. */
    public static @Nullable Option find(String name, List<Option> among) {
        for (Option option : among) {
            if (option.name.equals(name)) {
                return option;
            }
        }
        return null;
    }

    /** Returns a value in its usual spelling, or throws an {@link IllegalArgumentException} that says what is right. */
    public String check(String text) {
        return switch (type) {
            case TEXT -> text;
            case PATH -> Values.path(text).toString();
            case FLAG -> Values.flag(text) ? "yes" : "no";
            case NUMBER -> String.valueOf(Values.wholeNumber(text));
            case SECONDS -> Values.seconds(text).isZero() ? "0" : text.strip();
            case PINS -> String.join(",", PinNames.list(text));
            case BOARD -> Boards.check(text);
            case SIZE -> Values.name(Values.size(text));
            case ROM -> Values.name(Values.choice(RomKind.values(), text));
            case CONTROLLER -> Values.name(Values.choice(ControllerKind.values(), text));
            case BACKPACK -> Values.name(Values.choice(BackpackKind.values(), text));
            case LAYOUT -> Values.name(Values.choice(LayoutKind.values(), text));
            case SCAN -> Values.name(Values.choice(Scan.values(), text));
            case I2C -> I2cPlace.parse(text).toString();
            case SPI -> Values.spi(text)[0] + ":" + Values.spi(text)[1];
            case BUTTONS -> Values.plain(text).equals(PinNames.PLATE) ? PinNames.PLATE : buttons(text);
            case DEVICES -> String.join(",", InputDevices.list(text));
            case KEY_CODES -> InputDevices.spellKeys(text);
            case EXPANDER -> Values.name(Values.expanderChip(text)) + "@" + Values.expanderPlace(text);
        };
    }

    private static String buttons(String text) {
        List<String> pairs = new ArrayList<>();
        for (Map.Entry<NavKey, String> button : PinNames.buttons(text).entrySet()) {
            pairs.add(Values.name(button.getKey()) + "=" + button.getValue());
        }
        return String.join(",", pairs);
    }
}
