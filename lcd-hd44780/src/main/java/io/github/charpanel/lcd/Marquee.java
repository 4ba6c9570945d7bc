package io.github.charpanel.lcd;

import io.github.charpanel.lcd.text.Typesetter;
import java.util.List;

/**
 * Text that passes from right to left through a window, round and round: {@code lcd.showRow(0, marquee.frame(step))}.
 * Four blanks separate the end from the beginning. Immutable; you count the steps, or derive them from the time.
 */
public final class Marquee {
    /** The blanks between the end of the text and its return. */
    private static final int GAP = 4;

    private final List<String> characters;
    private final int columns;

    private Marquee(List<String> characters, int columns) {
        this.characters = characters;
        this.columns = columns;
    }

    /** Returns a marquee for a window this wide. */
    public static Marquee of(String text, int columns) {
        if (columns < 1) {
            throw new IllegalArgumentException("A marquee needs at least 1 column, not " + columns);
        }
        return new Marquee(Typesetter.split(text), columns);
    }

    /** Returns what the window shows after so many steps, padded to its width. Text that fits stays still. */
    public String frame(long step) {
        int period = Math.max(columns, characters.size() + GAP);
        int first = characters.size() <= columns ? 0 : Math.floorMod(step, period);
        StringBuilder frame = new StringBuilder();
        for (int i = 0; i < columns; i++) {
            int index = (first + i) % period;
            frame.append(index < characters.size() ? characters.get(index) : " ");
        }
        return frame.toString();
    }
}
