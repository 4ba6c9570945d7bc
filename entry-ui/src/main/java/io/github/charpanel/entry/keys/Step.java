package io.github.charpanel.entry.keys;

/**
 * One press, repeat or detent that steps through something.
 *
 * @param direction 1 for the next, -1 for the previous
 * @param pace the acceleration: each unit asks for steps ten times as large
 */
public record Step(int direction, int pace) {
    private static final int MOST_WITHOUT_ACCELERATION = 100;

    /** Returns how far to go, with its sign, in a range of so many steps. It always takes over ten of these to cross. */
    public long within(long steps) {
        long size = 1;
        for (int i = 0; i < pace && (steps - 1) / MOST_WITHOUT_ACCELERATION >= size; i++) {
            size *= 10;
        }
        return direction * size;
    }

    /** Returns the place that this leads to among so many, which wrap around at both ends. */
    public int wrap(int from, int places) {
        return Math.floorMod(from + within(places - 1L), places);
    }
}
