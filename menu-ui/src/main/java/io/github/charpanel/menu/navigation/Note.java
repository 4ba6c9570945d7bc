package io.github.charpanel.menu.navigation;

import io.github.charpanel.board.Clock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A few words that show for a moment within a page, and take no key. Their time runs from their first drawing. */
final class Note {
    private static final long NANOS = 3_000_000_000L;

    private @Nullable Supplier<String> text;
    private long end = Clock.NEVER;

    void set(Supplier<String> words) {
        text = words;
        end = Clock.NEVER;
    }

    void clear() {
        text = null;
        end = Clock.NEVER;
    }

    /** Returns the words to draw at this time, if any. */
    @Nullable
    String textAt(long now) {
        if (text == null || now >= end) {
            clear();
            return null;
        }
        end = Math.min(end, now + NANOS);
        return text.get();
    }

    long deadline() {
        return end;
    }
}
