package io.github.charpanel.board;

/**
 * Pins that were claimed together, so that a board can read or set several in one call. Bit n of a mask is pin n. The
 * rules of {@link Pin} hold for the group as a whole.
 */
public interface PinGroup extends AutoCloseable {
    /** Returns one of the pins, counted from 0. Closed alone, it may stay busy until the others are closed too. */
    Pin pin(int index);

    /** Returns which of these pins, which must be inputs, are high. */
    default int read(int mask) {
        int levels = 0;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            levels |= pin(Integer.numberOfTrailingZeros(rest)).read() ? Integer.lowestOneBit(rest) : 0;
        }
        return levels;
    }

    /** Makes these pins outputs at these levels, in no fixed order. After a failure, some may have changed. */
    default void drive(int mask, int levels) {
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            pin(Integer.numberOfTrailingZeros(rest)).drive((levels & Integer.lowestOneBit(rest)) != 0);
        }
    }

    /** Closes all the pins. May be repeated, and never throws. */
    @Override
    void close();
}
