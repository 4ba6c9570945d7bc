package io.github.charpanel.menu.navigation;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Secret;
import io.github.charpanel.menu.tree.Node.Lock;
import io.github.charpanel.menu.tree.Options;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which locks are open, and the one lockout that they share. */
final class Locks {
    /** Limits the lockout, so that a stranger cannot block the owner for days. */
    private static final int MOST_DOUBLINGS = 6;

    private final Options options;
    private final Clock clock;
    private final long startedAt;
    private final Set<Lock> open = Collections.newSetFromMap(new IdentityHashMap<>());
    /** By the rows that lead to a lock, since a list from data makes its items anew. */
    private final Map<List<Object>, Integer> wrongTries = new HashMap<>();

    private long lockedOutUntil;

    Locks(Options options, Clock clock) {
        this.clock = clock;
        this.options = options;
        this.startedAt = clock.now();
    }

    boolean isOpen(Lock lock) {
        return open.contains(lock);
    }

    boolean isAnyOpen() {
        return !open.isEmpty();
    }

    /** Opens the lock at the end of a path, or counts a wrong try. Returns whether the PIN was right. */
    boolean tryPin(Lock lock, List<Object> path, Secret pin) {
        // Stored before the check, so that a power cut at a wrong PIN does not lose the count.
        int stored = lock.storedTries().getAsInt() + 1;
        lock.storeTries().accept(stored);
        if (lock.isRight().test(pin)) {
            lock.storeTries().accept(0);
            // Only the count of this lock is reset, or one known PIN would allow unlimited tries at another.
            wrongTries.remove(path);
            open.add(lock);
            return true;
        }
        wrongTries.merge(path, 1, Integer::sum);
        int all = wrongTries.values().stream().mapToInt(Integer::intValue).sum();
        long length = Math.max(lockoutAfter(all), lockoutAfter(stored));
        // From the end of the check, which can take seconds.
        lockedOutUntil = length == 0 ? 0 : Options.later(clock.now(), length);
        return false;
    }

    /** A lockout that a restart cut short begins again, since no clock says how much of it had passed. */
    long lockedOutUntil(Lock lock) {
        return Math.max(
                lockedOutUntil,
                Options.later(startedAt, lockoutAfter(lock.storedTries().getAsInt())));
    }

    private long lockoutAfter(int wrong) {
        long length = wrong > 0 && wrong % options.tries == 0 ? options.lockout : 0;
        for (int i = 1; i < wrong / options.tries && i <= MOST_DOUBLINGS; i++) {
            length = Options.later(length, length);
        }
        return length;
    }

    void lockAll() {
        open.clear();
    }
}
