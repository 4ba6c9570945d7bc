package io.github.charpanel.lcd;

import io.github.charpanel.lcd.scroll.Scroll;
import io.github.charpanel.lcd.text.Characters;
import java.util.Arrays;

/**
 * Text that passes from right to left through a window, round and round: {@code lcd.showRow(0, marquee.frame(step))}.
 * Four blanks separate the end from the beginning. Immutable; you count the steps, or derive them from the time.
 */
public final class Marquee {
    /** The blanks between the end of the text and its return. */
    private static final int GAP = 4;

    private final String text;
    /** Where each cell begins in the text, and where the last one ends. */
    private final int[] starts;

    private final int columns;
    private final int pause;

    private Marquee(String text, int[] starts, int columns, int pause) {
        this.text = text;
        this.starts = starts;
        this.columns = columns;
        this.pause = pause;
    }

    /** Returns a marquee of up to a million characters, for a window of 1 to 10,000 columns. */
    public static Marquee of(String text, int columns) {
        Characters.checkColumns("A marquee", columns);
        StringBuilder cells = new StringBuilder();
        int[] starts = new int[columns];
        int count = 0;
        for (Characters characters = new Characters(text); characters.next(); ) {
            for (String cell : characters.cells()) {
                starts = ++count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
                starts[count] = cells.append(cell).length();
            }
        }
        return new Marquee(cells.toString(), Arrays.copyOf(starts, count + 1), columns, 0);
    }

    /**
     * Returns this marquee standing still for so many more steps at each end: when the text begins at the left edge, and
     * when it ends at the right one. By default it does not pause.
     */
    public Marquee withPause(int steps) {
        if (steps < 0) {
            throw new IllegalArgumentException("A marquee pauses for 0 or more steps, not " + steps);
        }
        return new Marquee(text, starts, columns, steps);
    }

    /** Returns what the window shows after so many steps, padded to its width. Text that fits stays still. */
    public String frame(long step) {
        int length = starts.length - 1;
        int period = Math.max(columns, length + GAP);
        int first = new Scroll(length - columns, pause, columns + GAP).offset(step);
        StringBuilder frame = new StringBuilder();
        for (int i = 0; i < columns; i++) {
            int cell = (first + i) % period;
            frame.append(cell < length ? text.substring(starts[cell], starts[cell + 1]) : " ");
        }
        return frame.toString();
    }
}
