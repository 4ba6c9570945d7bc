package io.github.charpanel.menu.navigation;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.entry.shared.Entries;
import io.github.charpanel.menu.tree.MenuLimits;
import io.github.charpanel.menu.tree.Options;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Calls the program's own code, and reports what that throws. Only a failed assertion gets through, to fail a test. */
final class Program {
    /** An outage is over once nothing has failed for this long. */
    private static final long QUIET_NANOS = 60_000_000_000L;

    private static final int OUTAGES_KEPT = 100;

    private final Options options;
    private final Clock clock;
    private final Predicate<Throwable> meansClosed;
    private final Map<String, Long> lastFailures = new LinkedHashMap<>();

    /** Reports no error that only says that the panel has been closed. */
    Program(Options options, Clock clock, Predicate<Throwable> meansClosed) {
        this.options = options;
        this.clock = clock;
        this.meansClosed = meansClosed;
    }

    /** Reads something that is read again and again. If that throws, it is reported once an outage, and gives null. */
    <T> @Nullable T read(String source, Supplier<? extends @Nullable T> getter) {
        try {
            return getter.get();
        } catch (Throwable error) {
            reportOutage(source, error);
            return null;
        }
    }

    /** Like {@link #read} for code with no result. Returns whether it ran without throwing. */
    boolean run(String source, Runnable code) {
        try {
            code.run();
            return true;
        } catch (Throwable error) {
            reportOutage(source, error);
            return false;
        }
    }

    /** Reports an error, unless the same source has lately failed in the same way. */
    void reportOutage(String source, Throwable error) {
        long now = clock.now();
        String outage = error.getClass().getName() + source;
        Long last = lastFailures.remove(outage);
        lastFailures.put(outage, now);
        if (lastFailures.size() > OUTAGES_KEPT) {
            lastFailures.remove(lastFailures.keySet().iterator().next());
        }
        if (last == null || now - last > QUIET_NANOS || error instanceof AssertionError) {
            report(error);
        }
    }

    void report(Throwable error) {
        if (error instanceof AssertionError failedTest) {
            throw failedTest;
        }
        try {
            if (!meansClosed.test(error)) {
                options.onError.accept(error);
            }
        } catch (AssertionError failedTest) {
            throw failedTest;
        } catch (Throwable handlerFailed) {
            Options.log(error);
            Options.log(handlerFailed);
        }
    }

    /** Returns what the panel says about an error. */
    String describe(Throwable error) {
        String message =
                Objects.requireNonNullElse(error.getMessage(), error.getClass().getSimpleName());
        return word("Error") + "\n" + text(message.substring(0, Math.min(message.length(), MenuLimits.TEXT)));
    }

    /** Returns one of the menu's own words, in English if it has no translation. */
    String word(String english) {
        String word = read("translation", () -> translate(options.translation, english));
        return word != null ? word : text(english);
    }

    /** Returns some text of the program's in the person's language. */
    String text(String text) {
        return Objects.requireNonNullElse(read("translation", () -> translate(options.translationOfAll, text)), text);
    }

    /** Like {@link #text}, but leaves it to the menu's thread to report a translation that fails. */
    String textOnAnyThread(String text) {
        try {
            return Objects.requireNonNullElse(translate(options.translationOfAll, text), text);
        } catch (RuntimeException failed) {
            return text;
        }
    }

    private static @Nullable String translate(@Nullable UnaryOperator<String> translation, String text) {
        String translated = translation == null || text.isEmpty() ? null : translation.apply(text);
        return translated == null ? null : MenuLimits.text("A translation", translated);
    }

    /** Returns an entry that the program's code asks for itself. Only a translation of all text reaches that. */
    <T> Entry<T> translated(Entry<T> entry) {
        return options.translationOfAll == null ? entry : translated(entry, this::text);
    }

    /** Returns an entry whose own words follow the language, and whose prompt and other labels pass through a function. */
    <T> Entry<T> translated(Entry<T> entry, UnaryOperator<String> labels) {
        boolean english = options.translation == null && options.translationOfAll == null;
        return Entries.get().withLabels(english ? entry : entry.translate(this::word), labels);
    }
}
