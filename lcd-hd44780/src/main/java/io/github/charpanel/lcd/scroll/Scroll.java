package io.github.charpanel.lcd.scroll;

/**
 * The movement of a text through a window that is too narrow for it. In each round the text pauses at its start, moves
 * one cell at each step, pauses at its end and returns. Steps are counted from 0, and go on through the rounds.
 *
 * @param hidden the cells that do not fit; with 0 or fewer the text stands still
 * @param pause the extra steps for which it stands at each end
 * @param returnSteps the steps from its end back to its start: 1 to jump there, or more to go on round
 */
public record Scroll(int hidden, int pause, int returnSteps) {
    /** The time of a step in fields and menus. */
    public static final long STEP_NANOS = 300_000_000;

    private static final int PAUSE = 3;

    /** Returns the movement in fields and menus: a short pause at each end, and a jump back. */
    public static Scroll of(int hidden) {
        return new Scroll(hidden, PAUSE, 1);
    }

    /** Returns the steps in a round. A text that fits has one pause, for a caller that shows texts in turn. */
    public long period() {
        return hidden <= 0 ? pause + 1L : hidden + 2L * pause + returnSteps;
    }

    /** Returns the step at which the end of the text first shows. */
    public long stepsToEnd() {
        return hidden <= 0 ? 0 : (long) pause + hidden;
    }

    /** Returns the cell of the text that is at the window's left edge. */
    public int offset(long step) {
        long moved = Math.max(0, Math.floorMod(step, period()) - pause);
        return (int) (moved <= hidden ? moved : Math.max(Math.max(0, hidden), moved - pause));
    }

    /** Returns the first later step at which the text moves or a round begins. */
    public long nextStep(long step) {
        long inRound = Math.floorMod(step, period());
        long endOfPause = inRound < stepsToEnd() ? pause : stepsToEnd() + pause;
        return step - inRound + Math.max(inRound, endOfPause) + 1;
    }
}
