package io.github.charpanel.board.simulator;

/** The controller of a simulated LCD. Later versions may add more. */
public enum SimulatedChip {
    /** Hitachi's original, and the default. */
    HD44780U,
    /** Sitronix's clone. Its bus timing here is unconfirmed. */
    ST7066U,
    /** Sunplus's clone. */
    SPLC780D,
    /** Samsung's clone. All its timing here is unconfirmed. */
    KS0066,
    /** Winstar's OLED controller: 128 bytes of DDRAM, a resynchronisation by five zeros, and a power instruction. */
    WS0010,
    /** A controller with its own I2C, which cannot be read. */
    AIP31068,
    /** Likewise, with a second instruction table. Its display stays blank until the voltage follower is on. */
    ST7032
}
