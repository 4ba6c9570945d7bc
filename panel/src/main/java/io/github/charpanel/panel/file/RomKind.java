package io.github.charpanel.panel.file;

import io.github.charpanel.lcd.Rom;

/** The values of {@code rom}. */
public enum RomKind {
    /** Japanese. */
    A00(Rom.A00),
    /** European. */
    A02(Rom.A02),
    /** Winstar's and MELT's. */
    CYRILLIC(Rom.CYRILLIC);

    @SuppressWarnings("ImmutableEnumChecker") // It is immutable.
    private final Rom rom;

    RomKind(Rom rom) {
        this.rom = rom;
    }

    /** Returns the driver's table. */
    public Rom rom() {
        return rom;
    }
}
