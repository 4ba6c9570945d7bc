package io.github.charpanel.menu.navigation;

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
    /** A panel that is shut for days would serve a vandal better than its owner. */
    private static final int MOST_DOUBLINGS = 6;

    private final Options options;
    private final Set<Lock> open = Collections.newSetFromMap(new IdentityHashMap<>());
    /** By the labels that lead to a lock, since a list from data makes its items anew. */
    private final Map<List<String>, Integer> wrongTries = new HashMap<>();

    private long lockedOutUntil;

    Locks(Options options) {
        this.options = options;
    }

    boolean isOpen(Lock lock) {
        return open.contains(lock);
    }

    /** Forgives only the tries at this lock, or one PIN would buy endless tries at another. */
    void right(Lock lock, List<String> path) {
        open.add(lock);
        wrongTries.remove(path);
    }

    void wrong(List<String> path, long now) {
        wrongTries.merge(path, 1, Integer::sum);
        int wrong = wrongTries.values().stream().mapToInt(Integer::intValue).sum();
        if (wrong % options.tries == 0) {
            long length = options.lockout;
            for (int i = 1; i < wrong / options.tries && i <= MOST_DOUBLINGS; i++) {
                length = Options.later(length, length);
            }
            lockedOutUntil = Options.later(now, length);
        }
    }

    long lockedOutUntil() {
        return lockedOutUntil;
    }

    void lockAll() {
        open.clear();
    }
}
