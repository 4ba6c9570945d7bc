package io.github.charpanel.board.simulator.lcd;

/** An LCD's interface: its parallel pins, or its own I2C. */
public interface LcdPort {
    /** A plain backlight that is lit. */
    int WHITE = 0xFFFFFF;

    /** Resets the port, its controllers and any expander in front of it. */
    void powerOn(long now);

    /** Pulses one controller's E, as noise would. */
    void strayPulse(int controller, long now);

    /** Returns whether a controller waits for the second nibble of a byte. */
    boolean isMidByte(int controller);

    /** Returns the backlight as 0xRRGGBB. */
    int light();
}
