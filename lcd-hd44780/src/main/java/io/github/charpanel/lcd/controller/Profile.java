package io.github.charpanel.lcd.controller;

import io.github.charpanel.lcd.controller.driver.ChipProfile;
import io.github.charpanel.lcd.controller.driver.Family;
import java.time.Duration;

/**
 * A kind of controller: its timing, its start-up and its address map. The times are those of the slowest oscillator,
 * 190 kHz where 270 kHz is typical. Make your own from the nearest one. Immutable.
 */
public sealed interface Profile permits ChipProfile {
    /** Hitachi's original, and the default. */
    Profile HD44780U = new ChipProfile("HD44780U", Family.HITACHI, nanos(52_600, 60_500, 2_160_000));

    /** Sitronix ST7066U. */
    Profile ST7066U = new ChipProfile("ST7066U", Family.HITACHI, HD44780U.timing());

    /** Sunplus SPLC780D. */
    Profile SPLC780D = new ChipProfile("SPLC780D", Family.HITACHI, nanos(54_100, 62_000, 2_160_000));

    /** Samsung KS0066. Its times are not confirmed by a datasheet. */
    Profile KS0066 = new ChipProfile("KS0066", Family.HITACHI, nanos(55_500, 61_200, 2_180_000));

    /** Winstar's OLED controller, which has its own way to resynchronise and 64 addresses to a line. */
    Profile WS0010 = new ChipProfile(
            "WS0010", Family.WS0010, nanos(72_000, 72_000, 8_900_000).withPowerUp(Duration.ofMillis(500)));

    /** The AiP31068, which has its own I2C port; found on Grove modules. */
    Profile AIP31068 = new ChipProfile("AiP31068", Family.HITACHI, KS0066.timing());

    /** Sitronix ST7032, which sets its contrast by instruction, on 3.3 V: its voltage booster is on. */
    Profile ST7032 = new ChipProfile("ST7032", Family.ST7032_BOOSTED, nanos(37_400, 37_400, 2_000_000));

    /** The ST7032 on 5 V: its voltage booster is off. */
    Profile ST7032_5V = new ChipProfile("ST7032 at 5 V", Family.ST7032, ST7032.timing());

    /** Returns the waits. */
    Timing timing();

    /** Returns this profile with other waits. */
    Profile withTiming(Timing timing);

    /**
     * Returns this profile with instruction bytes, for a chip's extensions, to be sent after the function set of every
     * start-up and repair. They must leave the function set as they found it.
     */
    Profile withStartUp(int... instructions);

    private static Timing nanos(long instruction, long data, long clear) {
        return Timing.of(Duration.ofNanos(instruction), Duration.ofNanos(data), Duration.ofNanos(clear));
    }
}
