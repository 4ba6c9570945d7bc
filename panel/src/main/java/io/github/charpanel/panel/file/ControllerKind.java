package io.github.charpanel.panel.file;

import io.github.charpanel.lcd.controller.Profile;

/** The values of {@code controller}. */
public enum ControllerKind {
    /** Hitachi's original. */
    HD44780U(Profile.HD44780U),
    /** Sitronix's clone. */
    ST7066U(Profile.ST7066U),
    /** Sunplus's clone. */
    SPLC780D(Profile.SPLC780D),
    /** Samsung's clone. */
    KS0066(Profile.KS0066),
    /** Winstar's OLED controller. */
    WS0010(Profile.WS0010),
    /** The controller of Grove modules. */
    AIP31068(Profile.AIP31068),
    /** Sitronix's I2C controller on 3.3 V. */
    ST7032(Profile.ST7032),
    /** The same on 5 V. */
    ST7032_5V(Profile.ST7032_5V);

    @SuppressWarnings("ImmutableEnumChecker") // It is immutable.
    private final Profile profile;

    ControllerKind(Profile profile) {
        this.profile = profile;
    }

    /** Returns the driver's profile. */
    public Profile profile() {
        return profile;
    }

    /** Returns whether it is usually sold on an I2C port of its own. */
    public boolean hasOwnI2c() {
        return this == AIP31068 || this == ST7032 || this == ST7032_5V;
    }
}
