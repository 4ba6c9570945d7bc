package io.github.charpanel.panel.hookup;

import io.github.charpanel.board.Board;
import io.github.charpanel.board.DeviceException;
import io.github.charpanel.board.claims.PinNumbers;
import io.github.charpanel.panel.file.Boards;
import io.github.charpanel.panel.file.I2cPlace;
import io.github.charpanel.panel.file.Mistake;
import io.github.charpanel.panel.file.Option;
import io.github.charpanel.panel.file.PinNames;
import io.github.charpanel.panel.file.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A wiring's values, and who has which pin, worked out before any pin moves. */
public final class Plan {
    private static final int FIRST_SPARE = 32;

    /** Above every number that can be written. */
    private static final int FIRST_PLACEHOLDER = 1_000_000;

    private final Map<String, String> values;
    private final String allValues;
    private final boolean simulated;
    private final @Nullable Board board;
    private final Map<String, Pins> byOption = new HashMap<>();
    private final Map<Integer, Owner> owners = new HashMap<>();

    private record Owner(String option, String spelling) {}

    /**
     * Begins with the LCD's pins.
     *
     * @param values checked, and in their usual spelling
     * @param board knows the pins' names; without one, and on the simulator, they get placeholder numbers
     */
    public Plan(Map<String, String> values, boolean simulated, @Nullable Board board) {
        this.values = new HashMap<>(values);
        allValues = "," + String.join(",", values.values()).replace('=', ',') + ",";
        this.simulated = simulated;
        this.board = board;
        for (String option : LcdHookup.ON_PINS) {
            reserve(option);
        }
    }

    /** In a wiring that is for no real board, a plain word such as "none" is a mistake, and not the name of a line. */
    void refuseWords(List<Option> options) {
        if (!simulated || !Boards.isSimulated(text("board", Boards.USUAL))) {
            return;
        }
        for (Option option : options) {
            String pins = option.type() == Option.Type.PINS ? text(option.name(), "0") : "0";
            for (String name : PinNames.list(pins)) {
                if (!PinNames.isNumber(name) && name.matches("[A-Za-z][a-z]*")) {
                    throw new Mistake(
                            "`" + option.name() + "`: "
                                    + Values.bad(pins, PinNames.REMEDY).getMessage(),
                            option.name());
                }
            }
        }
    }

    boolean isSimulated() {
        return simulated;
    }

    boolean has(String option) {
        return values.containsKey(option);
    }

    boolean hasAny(List<String> options) {
        for (String option : options) {
            if (has(option)) {
                return true;
            }
        }
        return false;
    }

    String text(String option, String usual) {
        return values.getOrDefault(option, usual);
    }

    boolean flag(String option) {
        return text(option, "no").equals("yes");
    }

    @Nullable
    Integer number(String option) {
        return has(option) ? Integer.valueOf(text(option, "")) : null;
    }

    /** Returns the pins that were reserved for an option. */
    @Nullable
    Pins pins(String option) {
        return byOption.get(option);
    }

    void reserve(String option) {
        if (has(option)) {
            reserve(option, PinNames.list(text(option, "")));
        }
    }

    /** Notes the pins of a program's own part. If the panel has the same name, it counts as not set from now on. */
    void reserve(OwnPart part) {
        checkCount(part.name(), part.pinCount(), "");
        reserve(part.name());
        values.remove(part.name());
    }

    /** Notes an option's pins, and refuses one that is taken under any spelling. */
    public Pins reserve(String option, List<String> names) {
        List<Integer> numbers = new ArrayList<>();
        for (String name : names) {
            int number = numberOf(option, name);
            Owner owner = owners.put(number, new Owner(option, name));
            if (owner != null) {
                throw new Mistake(
                        (PinNames.isNumber(name) ? "GPIO " + name : name)
                                + " is given twice, in `" + owner.option + "`"
                                + (owner.spelling.equals(name) ? "" : " as " + owner.spelling)
                                + (owner.option.equals(option) ? "" : " and in `" + option + "`")
                                + "; each wire needs a pin of its own",
                        owner.option,
                        option);
            }
            numbers.add(number);
        }
        Pins pins = new Pins(numbers, names);
        byOption.put(option, pins);
        return pins;
    }

    private int numberOf(String option, String name) {
        if (PinNames.isNumber(name)) {
            return Integer.parseInt(name);
        }
        if (simulated || board == null) {
            return placeholder(name);
        }
        try {
            return board.pinNumber(name);
        } catch (IllegalArgumentException | DeviceException unknown) {
            Mistake mistake = new Mistake("`" + option + "`: " + unknown.getMessage(), option);
            mistake.initCause(unknown);
            throw mistake;
        }
    }

    private int placeholder(String name) {
        OptionalInt gpio = simulated ? PinNumbers.parse(name) : OptionalInt.empty();
        if (gpio.isPresent()) {
            return gpio.getAsInt();
        }
        // By its place in the text, so that every plan of one wiring gives a name the same number.
        int place = allValues.indexOf("," + name + ",");
        return FIRST_PLACEHOLDER + (place < 0 ? allValues.length() + owners.size() : place);
    }

    /** Picks free pins for a simulated part, the customary ones first. */
    Pins pick(String option, int count, int... customary) {
        List<String> picked = new ArrayList<>();
        for (int i = 0; picked.size() < count; i++) {
            int pin = i < customary.length ? customary[i] : FIRST_SPARE + i - customary.length;
            if (!owners.containsKey(pin)) {
                picked.add(String.valueOf(pin));
            }
        }
        return reserve(option, picked);
    }

    /** Refuses a pin of one of these options that a bus of the wiring needs. Only an open board knows those. */
    public void checkBusPins(@Nullable LcdConnection lcd, Collection<String> options) {
        if (board == null) {
            return;
        }
        if (lcd instanceof LcdConnection.OnI2c i2c) {
            checkI2cPins(board, i2c.place(), options);
        } else if (lcd instanceof LcdConnection.OnSpi spi) {
            checkFree(board.spiPins(spi.bus(), spi.chipSelect()), "SPI bus " + spi.bus(), options);
        }
        // A bus that this program leaves alone is still wired.
        if (has("i2c")) {
            checkI2cPins(board, I2cPlace.parse(text("i2c", "")), options);
        }
        if (has("spi")) {
            int[] place = Values.spi(text("spi", ""));
            checkFree(board.spiPins(place[0], place[1]), "SPI bus " + place[0], options);
        }
        if (has("keypad-expander")) {
            checkI2cPins(board, Values.expanderPlace(text("keypad-expander", "")), options);
        }
    }

    private void checkI2cPins(Board open, I2cPlace place, Collection<String> options) {
        checkFree(open.i2cPins(place.bus()), "i2c-" + place.bus(), options);
    }

    private void checkFree(List<Integer> busPins, String bus, Collection<String> options) {
        for (int gpio : busPins) {
            Owner owner = owners.get(gpio);
            if (owner != null && options.contains(owner.option)) {
                throw new Mistake(
                        "`" + owner.option + "` has GPIO " + gpio + ", which is a pin of " + bus
                                + "; taking it would stop that bus until a reboot, so choose another pin",
                        owner.option);
            }
        }
    }

    Set<Integer> all() {
        return Set.copyOf(owners.keySet());
    }

    /** Refuses an option that is given with another number of pins. */
    void checkCount(String option, int count, String when) {
        List<String> pins = has(option) ? PinNames.list(text(option, "")) : null;
        if (pins != null && pins.size() != count) {
            throw new Mistake(
                    "%s`%s` takes %s, not %d (%s)"
                            .formatted(
                                    when,
                                    option,
                                    count == 1 ? "one pin" : count + " pins",
                                    pins.size(),
                                    text(option, "")),
                    option);
        }
    }
}
