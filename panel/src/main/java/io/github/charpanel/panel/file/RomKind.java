package io.github.charpanel.panel.file;

import io.github.charpanel.lcd.Rom;

/** The values of {@code --rom}. */
public enum RomKind {
    /** Japanese. */
    A00,
    /** European. */
    A02,
    /** Winstar's and MELT's. */
    CYRILLIC;

    /** Returns the driver's table. */
    public Rom rom() {
        return this == A00 ? Rom.A00 : this == A02 ? Rom.A02 : Rom.CYRILLIC;
    }
}
