package io.github.charpanel.keypad.filter;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.scan.Reading;
import java.util.Arrays;

/**
 * Passes on a contact's change once every scan has shown it for the debounce time, and no phantom. It goes by time, not
 * by a count of scans, so it works at any rate of scanning. Its own time stands still during a stall, since two
 * readings far apart do not make a steady contact.
 */
public final class Debouncer {
    /** A stall this long can cut a tap down to less than the debounce time. */
    private static final long LONG_STALL_NANOS = 20_000_000;

    private final Timing timing;
    private final GhostFilter ghosts;
    private final Contacts contacts;

    // Sets of columns, by row.
    private final int[] down;
    private final int[] changing;
    private final int[] ripe;

    private final long[][] changingSince;
    private long deadline = Clock.NEVER;
    private boolean ambiguous;
    private boolean resuming;
    private long closeNotBefore;
    private long stalledNanos;
    /** Until when a change that does not last may be the remnant of one that did. */
    private long remnantsUntil = -1;

    private boolean remnant;

    /** How long a contact must stay closed or open, and whether one that cannot be a phantom counts at once. */
    public record Timing(long pressNanos, long releaseNanos, boolean eager) {}

    /** Filters a matrix of this size. Contacts that are {@code isolated} from each other make no phantoms. */
    public Debouncer(int rows, int columns, boolean isolated, Timing timing, Contacts contacts) {
        this.timing = timing;
        this.ghosts = new GhostFilter(rows, columns, isolated, timing.pressNanos());
        this.contacts = contacts;
        this.down = new int[rows];
        this.changing = new int[rows];
        this.ripe = new int[rows];
        this.changingSince = new long[rows][columns];
    }

    /**
     * Takes the next scan, and passes on first what has opened and then what has closed, oldest first.
     *
     * @param stall how much of the time since the last scan was a stall
     */
    public void update(Reading reading, long time, long stall) {
        stalledNanos += stall;
        long now = time - stalledNanos;
        if (stall >= LONG_STALL_NANOS) {
            remnantsUntil = now + Math.max(timing.pressNanos(), timing.releaseNanos());
        }
        ghosts.update(reading, now);
        if (resuming) {
            resume(reading, now);
        }
        deadline = Clock.NEVER;
        int believed = 0;
        int heldBack = 0;
        int undecidable = 0;
        for (int row = 0; row < down.length; row++) {
            int lasted = timeChanges(row, reading, now);
            open(row, lasted & down[row], time);
            int closed = lasted & changing[row];
            ripe[row] = closed & ~ghosts.suspects(row);
            believed |= ripe[row];
            heldBack |= closed & ghosts.suspects(row);
            undecidable |= closed & ghosts.presentSuspects(row);
        }
        if (remnant) {
            remnant = false;
            remnantsUntil = -1;
            contacts.ambiguous(time);
        }
        if (believed != 0) {
            closeRipe(time);
        }
        if (undecidable != 0 && !ambiguous) {
            contacts.ambiguous(time);
        }
        ambiguous = undecidable != 0 || (ambiguous && heldBack != 0);
    }

    /** Starts all timing afresh, since nobody knows what the contacts did while they could not be read. */
    public void restart() {
        Arrays.fill(changing, 0);
        resuming = true;
    }

    /** Returns when the next change will have lasted long enough, or {@link Clock#NEVER} if none is under way. */
    public long deadline() {
        return deadline == Clock.NEVER ? deadline : deadline + stalledNanos;
    }

    /** Returns whether contacts are being held back. */
    public boolean isAmbiguous() {
        return ambiguous;
    }

    /** Returns whether nothing will happen until a contact moves. */
    public boolean isSteady() {
        return deadline == Clock.NEVER && !ghosts.isFading();
    }

    /** Returns whether a contact that counts as closed was open in the last scan. */
    public boolean isOpening() {
        for (int row = 0; row < down.length; row++) {
            if ((changing[row] & down[row]) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Lets what opened unseen go first, or a shift key that is long up would rename the next key. */
    private void resume(Reading reading, long now) {
        resuming = false;
        for (int row = 0; row < down.length; row++) {
            if ((down[row] & ~reading.seen(row)) != 0) {
                closeNotBefore = now + timing.releaseNanos();
            }
        }
    }

    /** Returns the columns of a row whose change has lasted long enough. */
    private int timeChanges(int row, Reading reading, long now) {
        int differing = (reading.confirmed(row) & ~down[row]) | (down[row] & ~reading.seen(row));
        int fresh = differing & ~changing[row];
        remnant |= (changing[row] & ~differing) != 0 && now <= remnantsUntil;
        changing[row] = differing;
        int lasted = 0;
        for (int rest = differing; rest != 0; rest &= rest - 1) {
            int column = Integer.numberOfTrailingZeros(rest);
            if ((fresh & (1 << column)) != 0) {
                changingSince[row][column] = now;
            }
            long due = changingSince[row][column] + delay(row, 1 << column);
            if ((down[row] & (1 << column)) == 0) {
                due = Math.max(due, closeNotBefore);
            }
            if (now >= due) {
                lasted |= 1 << column;
            } else {
                deadline = Math.min(deadline, due);
            }
        }
        return lasted;
    }

    private long delay(int row, int columnBit) {
        if ((down[row] & columnBit) != 0) {
            return timing.releaseNanos();
        }
        if ((ghosts.beyondDoubt(row) & columnBit) != 0) {
            return timing.eager() ? 0 : timing.pressNanos();
        }
        // Never zero: only a second scan is sure to have passed all the keys that could make this one a phantom.
        return Math.max(1, timing.pressNanos());
    }

    private void open(int row, int columns, long now) {
        down[row] &= ~columns;
        changing[row] &= ~columns;
        for (int rest = columns; rest != 0; rest &= rest - 1) {
            contacts.opened(row, Integer.numberOfTrailingZeros(rest), now);
        }
    }

    private void closeRipe(long now) {
        while (true) {
            int oldestRow = -1;
            int oldestColumn = -1;
            for (int row = 0; row < ripe.length; row++) {
                for (int rest = ripe[row]; rest != 0; rest &= rest - 1) {
                    int column = Integer.numberOfTrailingZeros(rest);
                    if (oldestRow < 0 || changingSince[row][column] < changingSince[oldestRow][oldestColumn]) {
                        oldestRow = row;
                        oldestColumn = column;
                    }
                }
            }
            if (oldestRow < 0) {
                return;
            }
            ripe[oldestRow] &= ~(1 << oldestColumn);
            changing[oldestRow] &= ~(1 << oldestColumn);
            down[oldestRow] |= 1 << oldestColumn;
            contacts.closed(oldestRow, oldestColumn, now);
        }
    }
}
