package io.github.charpanel.lcd.controller.driver;

import io.github.charpanel.lcd.controller.Profile;
import io.github.charpanel.lcd.controller.Timing;
import java.util.Arrays;
import java.util.List;

/** All of a {@link Profile}, with the parts that users do not see. */
public record ChipProfile(String name, Family family, Timing timing, List<Integer> startUp) implements Profile {
    /** Creates a profile with no further start-up instructions. */
    public ChipProfile(String name, Family family, Timing timing) {
        this(name, family, timing, List.of());
    }

    @Override
    public ChipProfile withTiming(Timing timing) {
        return new ChipProfile(name, family, timing, startUp);
    }

    @Override
    public ChipProfile withStartUp(int... instructions) {
        Ranges.check("The number of start-up instructions", instructions.length, 1_000);
        for (int instruction : instructions) {
            Ranges.checkHex("Instruction", instruction, 0xFF);
        }
        return new ChipProfile(
                name, family, timing, Arrays.stream(instructions).boxed().toList());
    }

    /** Refuses a function set that this controller does not have. */
    void checkFunction(int function) {
        if (!Instructions.has(function, Instructions.TALL_FONT)) {
            return;
        }
        if (Instructions.has(function, Instructions.TWO_LINES)) {
            throw new IllegalArgumentException("The 5x10 font needs one line, as on a linear one-row panel");
        }
        if (family.hasExtendedTable()) {
            throw new IllegalArgumentException("The " + name + " has no 5x10 font");
        }
    }

    /** Returns a contrast that this controller can be set to, or refuses it. */
    int checkContrast(int contrast) {
        if (!family.hasExtendedTable()) {
            throw new IllegalArgumentException(
                    "The " + name + " cannot set its contrast: turn the potentiometer, or give the profile ST7032");
        }
        return Ranges.check("Contrast", contrast, 63);
    }

    @Override
    public String toString() {
        return name;
    }
}
