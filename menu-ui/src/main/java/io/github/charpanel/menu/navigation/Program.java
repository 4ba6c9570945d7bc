package io.github.charpanel.menu.navigation;

import io.github.charpanel.menu.tree.Limits;
import io.github.charpanel.menu.tree.Options;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The way to the program's own code, none of which can end the menu by throwing. */
public final class Program {
    /** An outage is over once nothing has failed for this long. */
    private static final long QUIET_NANOS = 60_000_000_000L;

    private static final int OUTAGES_KEPT = 100;

    private final Options options;
    private final Map<String, Long> lastFailures = new LinkedHashMap<>();

    /** Reports and translates as these options say. */
    public Program(Options options) {
        this.options = options;
    }

    /** Reads something that is read again and again. If that throws, it is reported once an outage, and gives null. */
    public <T> @Nullable T read(String source, long now, Supplier<? extends @Nullable T> getter) {
        try {
            return getter.get();
        } catch (Throwable error) {
            reportOutage(source, now, error);
            return null;
        }
    }

    /** Reports an error, unless the same source has lately failed in the same way. */
    public void reportOutage(String source, long now, Throwable error) {
        String outage = error.getClass().getName() + source;
        Long last = lastFailures.remove(outage);
        lastFailures.put(outage, now);
        if (lastFailures.size() > OUTAGES_KEPT) {
            lastFailures.remove(lastFailures.keySet().iterator().next());
        }
        if (last == null || now - last > QUIET_NANOS) {
            report(error);
        }
    }

    void report(Throwable error) {
        try {
            options.onError.accept(error);
        } catch (Throwable handlerFailed) {
            Options.log(error);
            Options.log(handlerFailed);
        }
    }

    /** Returns one of the menu's own words, in English if it has no translation. */
    public String word(String english, long now) {
        UnaryOperator<String> translation = options.translation;
        if (translation == null) {
            return english;
        }
        String word = read("translation", now, () -> {
            String translated = translation.apply(english);
            return translated == null ? null : Limits.text("A translation", translated);
        });
        return Objects.requireNonNullElse(word, english);
    }
}
