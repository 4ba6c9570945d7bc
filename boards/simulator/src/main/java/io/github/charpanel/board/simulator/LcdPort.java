package io.github.charpanel.board.simulator;

/** The way into an LCD: its parallel pins, or its own I2C. */
interface LcdPort {
    /** A plain backlight that is lit. */
    int WHITE = 0xFFFFFF;

    /** Resets the port, its controllers and any expander in front of it. */
    void powerOn(long now);

    void strayPulse(int controller, long now);

    boolean isMidByte(int controller);

    /** Returns the backlight as 0xRRGGBB. */
    int light();
}
