package io.github.charpanel.menu.navigation;

/** Ignores confirmations for a moment after an unexpected change of the display: they were meant for the page before. */
final class ConfirmDelay {
    /** The length of the delay, which is the time that a person needs to react. */
    static final long REACTION_NANOS = 700_000_000;

    /** Further presses extend the delay, but only up to this limit, so that a faulty key cannot block the panel. */
    static final long LONGEST_NANOS = 2_000_000_000;

    private boolean startWhenDrawn;
    private long end;
    private long latestEnd;

    /** Notes a change that the person did not ask for. The delay lasts until a moment after that is drawn. */
    void start() {
        startWhenDrawn = true;
    }

    void drawn(long now) {
        if (startWhenDrawn) {
            startWhenDrawn = false;
            end = now + REACTION_NANOS;
            latestEnd = now + LONGEST_NANOS;
        }
    }

    void press(long time) {
        if (time < end) {
            end = Math.max(end, Math.min(time + REACTION_NANOS, latestEnd));
        }
    }

    boolean isActive(long time) {
        return startWhenDrawn || time < end;
    }
}
