package io.github.charpanel.keypad.filter;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.scan.ScanResult;
import java.util.Arrays;

/**
 * Passes on a contact's change once every scan has shown it for the debounce time, and no ghost key. It goes by time, not
 * by a count of scans, so it works at any rate of scanning. Its own time stands still during a stall, since two
 * results far apart do not make a steady contact.
 */
public final class Debouncer {
    /** A stall this long can cut a tap down to less than the debounce time. */
    public static final long LONG_STALL_NANOS = 20_000_000;

    private final Timing timing;
    private final GhostFilter ghosts;
    private final Contacts contacts;

    // Sets of columns, by row.
    private final int[] down;
    private final int[] changing;
    private final int[] debounced;
    /** Contacts that were closing on either side of a long stall. If one comes to nothing, it was a tap that is lost. */
    private final int[] interrupted;
    /** Keys that were found up after a long stall or an outage. */
    private final int[] openedUnseen;

    private final long[][] changingSince;
    private long deadline = Clock.NEVER;
    private boolean ambiguous;
    private boolean resuming;
    private long stalledNanos;
    private long interruptedUntil;
    /** When a key in {@link #openedUnseen} would have been released, had it come up at the start of the stall. */
    private long earliestRelease;

    /** How long a contact must stay closed or open, and whether one that cannot be a ghost key counts at once. */
    public record Timing(long pressNanos, long releaseNanos, boolean eager) {}

    /** Filters a matrix of this size. Contacts that are {@code isolated} from each other make no ghost keys. */
    public Debouncer(int rows, int columns, boolean isolated, Timing timing, Contacts contacts) {
        this.timing = timing;
        this.ghosts = new GhostFilter(rows, columns, isolated, timing.pressNanos());
        this.contacts = contacts;
        this.down = new int[rows];
        this.changing = new int[rows];
        this.debounced = new int[rows];
        this.interrupted = new int[rows];
        this.openedUnseen = new int[rows];
        this.changingSince = new long[rows][columns];
    }

    /**
     * Takes the next scan, and passes on first what has opened and then what has closed, oldest first.
     *
     * @param stall how much of the time since the last scan was a stall
     * @return whether a contact has closed
     */
    public boolean update(ScanResult result, long time, long stall) {
        stalledNanos += stall;
        long now = time - stalledNanos;
        if (stall >= LONG_STALL_NANOS || resuming) {
            noteGap(result, now, !resuming);
            earliestRelease = time - stall + timing.releaseNanos();
            resuming = false;
        }
        ghosts.update(result, now);
        deadline = Clock.NEVER;
        int accepted = 0;
        int heldBack = 0;
        int undecidable = 0;
        for (int row = 0; row < down.length; row++) {
            int stable = timeChanges(row, result, now);
            open(row, stable & down[row], time);
            int closed = stable & changing[row];
            debounced[row] = closed & ~ghosts.suspects(row);
            accepted |= debounced[row];
            heldBack |= closed & ghosts.suspects(row);
            undecidable |= closed & ghosts.presentSuspects(row);
        }
        reportTapsLostInStall(result, now, time, accepted != 0);
        if (accepted != 0) {
            closeDebounced(time);
        }
        if (undecidable != 0 && !ambiguous) {
            contacts.ambiguous(time);
        }
        ambiguous = undecidable != 0 || (ambiguous && heldBack != 0);
        return accepted != 0;
    }

    /** Leaves this much of the time since the last scan out of the debouncing. */
    public void skip(long nanos) {
        stalledNanos += nanos;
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

    /** Returns the columns of a row whose contacts count as closed. */
    public int down(int row) {
        return down[row];
    }

    /** Returns whether contacts are being held back. */
    public boolean isAmbiguous() {
        return ambiguous;
    }

    /** Returns whether nothing will happen until a contact moves. */
    public boolean isSteady() {
        return deadline == Clock.NEVER && !ghosts.hasExpiringContacts();
    }

    /** Returns whether a contact that opened recently may still block another. */
    public boolean hasExpiringContacts() {
        return ghosts.hasExpiringContacts();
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

    private void noteGap(ScanResult result, long now, boolean stalled) {
        for (int row = 0; row < down.length; row++) {
            openedUnseen[row] |= down[row] & ~result.seen(row);
            interrupted[row] |= stalled ? (changing[row] | result.seen(row)) & ~down[row] : 0;
        }
        interruptedUntil = now + Math.max(timing.pressNanos(), timing.releaseNanos());
    }

    /** An open contact may be bouncing, so it is reported as lost only after one debounce time. If another press is about to be emitted, it is reported at once, to keep the order. */
    private void reportTapsLostInStall(ScanResult result, long now, long time, boolean overtaken) {
        boolean lost = false;
        for (int row = 0; row < down.length; row++) {
            interrupted[row] &= ~down[row] & ~debounced[row];
            int gone = interrupted[row] & ~result.seen(row);
            if (gone != 0 && (overtaken || now >= interruptedUntil)) {
                interrupted[row] &= ~gone;
                lost = true;
            } else if (gone != 0) {
                deadline = Math.min(deadline, interruptedUntil);
            }
        }
        if (lost) {
            contacts.ambiguous(time);
        }
    }

    /** Returns the columns of a row whose change has lasted long enough. */
    private int timeChanges(int row, ScanResult result, long now) {
        int differing = (result.confirmed(row) & ~down[row]) | (down[row] & ~result.seen(row));
        int fresh = differing & ~changing[row];
        openedUnseen[row] &= differing;
        changing[row] = differing;
        int stable = 0;
        for (int rest = differing; rest != 0; rest &= rest - 1) {
            int column = Integer.numberOfTrailingZeros(rest);
            if ((fresh & (1 << column)) != 0) {
                changingSince[row][column] = now;
            }
            long due = changingSince[row][column] + delay(row, 1 << column);
            if (now >= due) {
                stable |= 1 << column;
            } else {
                deadline = Math.min(deadline, due);
            }
        }
        return stable;
    }

    private long delay(int row, int columnBit) {
        if ((down[row] & columnBit) != 0) {
            return timing.releaseNanos();
        }
        if ((ghosts.provenReal(row) & columnBit) != 0) {
            return timing.eager() ? 0 : timing.pressNanos();
        }
        // Never zero: only a second scan is sure to have passed all the keys that could make this one a ghost key.
        return Math.max(1, timing.pressNanos());
    }

    private void open(int row, int columns, long now) {
        down[row] &= ~columns;
        changing[row] &= ~columns;
        for (int rest = columns; rest != 0; rest &= rest - 1) {
            // A tap must not seem long because the program stood still.
            boolean unseen = (openedUnseen[row] & Integer.lowestOneBit(rest)) != 0;
            contacts.opened(row, Integer.numberOfTrailingZeros(rest), unseen ? Math.min(now, earliestRelease) : now);
        }
        openedUnseen[row] &= ~columns;
    }

    private void closeDebounced(long now) {
        // What opened unseen goes first, or a shift key that is long up would rename the next key.
        for (int row = 0; row < down.length; row++) {
            open(row, openedUnseen[row], now);
        }
        while (true) {
            int oldestRow = -1;
            int oldestColumn = -1;
            for (int row = 0; row < debounced.length; row++) {
                for (int rest = debounced[row]; rest != 0; rest &= rest - 1) {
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
            debounced[oldestRow] &= ~(1 << oldestColumn);
            changing[oldestRow] &= ~(1 << oldestColumn);
            down[oldestRow] |= 1 << oldestColumn;
            contacts.closed(oldestRow, oldestColumn, now);
        }
    }
}
