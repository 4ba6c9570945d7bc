package io.github.charpanel.examples.options;

import io.github.charpanel.lcd.Rom;

/** The values of {@code --rom}. */
public enum RomKind {
    /** Japanese. */
    A00,
    /** European. */
    A02;

    /** Returns the driver's table. */
    public Rom rom() {
        return this == A00 ? Rom.A00 : Rom.A02;
    }
}
