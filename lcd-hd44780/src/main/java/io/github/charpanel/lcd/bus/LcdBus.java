package io.github.charpanel.lcd.bus;

import io.github.charpanel.board.Clock;

/**
 * The wires to an LCD. Get one from a {@link Backpack} or a {@link Pinout}, and give it to one {@code Lcd}, which then
 * owns it.
 *
 * <p>For a bus of your own, only {@link #write} and {@link #clock} are required: the driver sees to start-up, nibbles
 * and execution times. It calls one method at a time: {@link #connect}, then any number of updates, each ending in
 * {@link #flush}, and last {@link #close}. Report a failure as a {@link io.github.charpanel.board.DeviceException}; the
 * driver then connects again. Later versions add only default methods.
 */
public interface LcdBus extends AutoCloseable {
    /**
     * Makes one write cycle: sets RS and the data lines, then pulses E. To suit every known controller, RS is steady
     * from 60 ns before E rises, E is high for 460 ns, all lines stay for 20 ns after it falls, and a cycle lasts 1200 ns.
     *
     * @param controller which E line: 0, or 1 for the lower half of a 40x4
     * @param rs the level of RS: true for data, false for an instruction
     * @param bits one bit for each data line; bit 0 is D4 on four lines, D0 on eight
     */
    void write(int controller, boolean rs, int bits);

    /** Returns the clock that the driver waits on: the board's, so that the bus also works on the simulator. */
    Clock clock();

    /** Returns 4, the default, or 8. */
    default int dataLines() {
        return 4;
    }

    /** Returns whether bytes go whole to a controller's own serial port, which has 8 "lines" and no 4-bit mode. */
    default boolean isSerial() {
        return false;
    }

    /** Returns the number of E lines: 1, the default, or 2. */
    default int controllers() {
        return 1;
    }

    /**
     * Claims the hardware unless that is done, and brings it to rest with E low and the backlight in this {@linkplain
     * #backlightColor colour}. Called first, and again for each repair, when the hardware may have lost power. Drops
     * anything queued.
     */
    default void connect(int rgb) {
        backlightColor(rgb);
    }

    /**
     * Returns whether the hardware is claimed, as by default. After a failure, that tells a panel that is unplugged from
     * a pin or an address that cannot be had.
     */
    default boolean isClaimed() {
        return true;
    }

    /** Sets the backlight as near as it can to the colour {@code 0xRRGGBB}; 0 is off. Does nothing by default. */
    default void backlightColor(int rgb) {}

    /**
     * Tells a bus that queues its writes how long the controller needs after the last one. A bus that returns true sees
     * to that time itself, for example by padding, if the next write goes out with the same {@link #flush}. On false, the
     * default, the driver flushes and waits.
     */
    default boolean queueWait(long nanos) {
        return false;
    }

    /** Sends whatever is queued, without a wait that was queued last, and returns once it has arrived. */
    default void flush() {}

    /** Returns whether R/W is wired, so that {@link #read} works. */
    default boolean canRead() {
        return false;
    }

    /**
     * Makes one read cycle, after anything queued: lets go of the data lines, sets RS and R/W, and returns the lines as
     * they are at the end of an E pulse, in the order that {@link #write} takes them. The times are those of a write.
     *
     * @throws UnsupportedOperationException by default; the driver asks {@link #canRead} first
     */
    default int read(int controller, boolean rs) {
        throw new UnsupportedOperationException("This bus cannot read");
    }

    /** Releases the hardware with E low, also after a failed {@link #connect}. May be repeated, and never throws. */
    @Override
    default void close() {}
}
