package io.github.charpanel.lcd;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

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
        return new Marquee(
                Typesetter.CHARACTER
                        .matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .flatMap(Marquee::cells)
                        .toList(),
                columns);
    }

    /** Splits a voiced kana into the two cells that it takes. */
    private static Stream<String> cells(String character) {
        String parts = Normalizer.normalize(character, Normalizer.Form.NFKD);
        int mark = parts.length() == 2 ? Typesetter.KANA_VOICING_MARKS.indexOf(parts.charAt(1)) : -1;
        return mark < 0 || parts.charAt(0) == ' '
                ? Stream.of(character)
                : Stream.of(parts.substring(0, 1), "゛゜".substring(mark, mark + 1));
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
