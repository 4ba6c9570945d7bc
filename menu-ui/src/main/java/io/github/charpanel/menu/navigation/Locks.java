package io.github.charpanel.menu.navigation;

import io.github.charpanel.entry.Secret;
import io.github.charpanel.menu.tree.Node.Lock;
import io.github.charpanel.menu.tree.Options;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which locks are open, and the one lockout that they share. */
final class Locks {
    /** A panel that is shut for days would serve a vandal better than its owner. */
    private static final int MOST_DOUBLINGS = 6;

    /** One lock's part of the stored line, such as {@code 5e2f11a0:2}. */
    private static final Pattern STORED = Pattern.compile("([0-9a-f]{1,8}):(\\d{1,6})");

    private final Options options;
    private final Set<Lock> open = Collections.newSetFromMap(new IdentityHashMap<>());
    /** By a hash of the labels that lead to a lock, since a list from data makes its items anew, and so does a restart. */
    private final Map<String, Integer> wrongTries = new TreeMap<>();

    private long lockedOutUntil;

    Locks(Options options, long now) {
        this.options = options;
        for (Matcher stored = STORED.matcher(options.loadTries.get()); stored.find(); ) {
            wrongTries.put(stored.group(1), Integer.valueOf(stored.group(2)));
        }
        // No clock says how much of a lockout had passed before the restart.
        lockOutIfDue(now);
    }

    boolean isOpen(Lock lock) {
        return open.contains(lock);
    }

    boolean isAnyOpen() {
        return !open.isEmpty();
    }

    /** Opens the lock at the end of a path of labels, or counts a wrong try. Returns whether the PIN was right. */
    boolean tryPin(Lock lock, List<String> path, Secret pin, long now) {
        String name = Integer.toHexString(path.hashCode());
        // Counted before the check, so that pulling the plug at a wrong PIN does not take the try back.
        wrongTries.merge(name, 1, Integer::sum);
        save();
        boolean right = false;
        try {
            right = lock.isRight().test(pin);
        } finally {
            if (right) {
                // Only the tries at this lock are forgiven, or one PIN would buy endless tries at another.
                wrongTries.remove(name);
                save();
                open.add(lock);
            } else {
                lockOutIfDue(now);
            }
        }
        return right;
    }

    long lockedOutUntil() {
        return lockedOutUntil;
    }

    private void lockOutIfDue(long now) {
        int wrong = wrongTries.values().stream().mapToInt(Integer::intValue).sum();
        if (wrong > 0 && wrong % options.tries == 0) {
            long length = options.lockout;
            for (int i = 1; i < wrong / options.tries && i <= MOST_DOUBLINGS; i++) {
                length = Options.later(length, length);
            }
            lockedOutUntil = Options.later(now, length);
        }
    }

    private void save() {
        options.saveTries.accept(wrongTries.entrySet().stream()
                .map(lock -> lock.getKey() + ":" + lock.getValue())
                .collect(Collectors.joining(" ")));
    }

    void lockAll() {
        open.clear();
    }
}
