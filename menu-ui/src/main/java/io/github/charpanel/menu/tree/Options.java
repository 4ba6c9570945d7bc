package io.github.charpanel.menu.tree;

import io.github.charpanel.board.Clock;
import io.github.charpanel.menu.OpenMenu;
import io.github.charpanel.menu.Screen;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The options of a whole menu. Changed only between a copy and its first use. Times are nanoseconds, or never. */
public final class Options {
    private static final long SECOND = 1_000_000_000;

    /** The sleep time, unless the program gives another. */
    public static final long DEFAULT_SLEEP = 120 * SECOND;

    /** From the last key to going home. */
    public long idle = 60 * SECOND;

    /** From the last key to the backlight's sleep. */
    public LongSupplier sleep = () -> DEFAULT_SLEEP;

    /** The pages in front of the menu. With none, the outermost list is home. */
    public List<Screen> homePages = List.of();

    /** From one home page to the next. */
    public long homePageInterval = Clock.NEVER;

    /** What the program has keys do, by their {@code toString}. */
    public Map<String, Consumer<? super OpenMenu>> shortcutKeys = Map.of();

    /** Sounds a key. */
    public Runnable keyClick = () -> {};

    /** Between two readings of what is live. */
    public long refresh = SECOND;

    /** The wrong PINs that bring a lockout. */
    public int tries = 3;

    /** The first lockout. */
    public long lockout = 30 * SECOND;

    /** Gives the menu's own words in another language. */
    public @Nullable UnaryOperator<String> translation;

    /** Gives the program's text in another language, and the menu's words where {@link #translation} does not. */
    public @Nullable UnaryOperator<String> translationOfAll;

    /** Receives the errors. */
    public Consumer<? super Throwable> onError = Options::log;

    /** Returns options that can be changed without changing these. */
    public Options copy() {
        Options copy = new Options();
        copy.idle = idle;
        copy.sleep = sleep;
        copy.homePages = homePages;
        copy.homePageInterval = homePageInterval;
        copy.shortcutKeys = shortcutKeys;
        copy.keyClick = keyClick;
        copy.translationOfAll = translationOfAll;
        copy.refresh = refresh;
        copy.tries = tries;
        copy.lockout = lockout;
        copy.translation = translation;
        copy.onError = onError;
        return copy;
    }

    /** Adds a span to a time, without overflow. */
    public static long later(long time, long span) {
        return time + Math.min(span, Clock.NEVER - time);
    }

    /** The default for {@link #onError}. */
    public static void log(Throwable error) {
        System.getLogger("io.github.charpanel").log(Level.WARNING, "The menu goes on after " + error, error);
    }
}
