package io.github.charpanel.menu.view;

import static io.github.charpanel.lcd.scroll.Scroll.STEP_NANOS;

import io.github.charpanel.board.Clock;
import io.github.charpanel.lcd.TextWidth;
import io.github.charpanel.lcd.scroll.Scroll;

/**
 * Fits text to a width at one moment, and knows the next moment at which that would come out otherwise. Text is never cut
 * without a mark at the cut, so that a part of a number cannot pass for the whole.
 */
final class ScrollingText {
    private static final String CUT = "…";
    /** Less of a label than this says nothing. */
    private static final int LEAST_LABEL = 5;

    private final long since;
    private final long steps;
    private long nextStep = Long.MAX_VALUE;

    /** Takes the time at which scrolling began, or never. */
    ScrollingText(long since, long now) {
        this.since = since;
        this.steps = Math.max(0, now - since) / STEP_NANOS;
    }

    /** Returns when something that was fitted next moves. */
    long deadline() {
        return since == Clock.NEVER || nextStep == Long.MAX_VALUE ? Clock.NEVER : since + nextStep * STEP_NANOS;
    }

    /** Returns a label with its value at the right edge. Only a row that is selected moves. */
    String row(String label, String value, int width, boolean selected) {
        int valueWidth = TextWidth.of(value);
        int room = valueWidth == 0 ? width : width - valueWidth - 1;
        if (room >= Math.min(LEAST_LABEL, TextWidth.of(label)) || valueWidth == 0) {
            return spread(selected ? slide(label, room) : window(label, room, 0), value, width);
        }
        String alone = TextWidth.of(label) < width ? spread(label, CUT, width) : label;
        if (!selected) {
            return cut(alone, width);
        }
        // They take turns.
        long labelSteps = period(alone, width);
        long step = steps % (labelSteps + period(value, width));
        return step < labelSteps
                ? frame(alone, width, step)
                : spread("", frame(value, width, step - labelSteps), width);
    }

    /** Returns text that fits as it is, and other text as it passes from its start to its end. */
    String slide(String text, int width) {
        return TextWidth.of(text) <= width ? text : frame(text, width, steps % period(text, width));
    }

    /** Returns text that stands still. */
    static String cut(String text, int width) {
        return window(text, width, 0);
    }

    /** Returns two texts at the two ends of a row that has room for them. */
    static String spread(String left, String right, int width) {
        return left + " ".repeat(Math.max(0, width - TextWidth.of(left) - TextWidth.of(right))) + right;
    }

    private static long period(String text, int width) {
        return Scroll.of(TextWidth.of(text) - width).period();
    }

    private String frame(String text, int width, long step) {
        Scroll scroll = Scroll.of(TextWidth.of(text) - width);
        nextStep = Math.min(nextStep, steps + scroll.nextStep(step) - step);
        return window(text, width, scroll.offset(step));
    }

    private static String window(String text, int width, int offset) {
        if (TextWidth.of(text) <= width) {
            return text;
        }
        String rest = offset == 0 ? text : CUT + after(text, offset + 1);
        return TextWidth.of(rest) <= width ? rest : TextWidth.cut(rest, width - 1) + CUT;
    }

    /** Returns what follows so many cells, less a wide character that they end within. */
    private static String after(String text, int cells) {
        String gone = TextWidth.cut(text, cells);
        return text.substring((TextWidth.of(gone) < cells ? TextWidth.cut(text, cells + 1) : gone).length());
    }
}
