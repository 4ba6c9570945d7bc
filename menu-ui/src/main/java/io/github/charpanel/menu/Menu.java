package io.github.charpanel.menu;

import io.github.charpanel.board.Clock;
import io.github.charpanel.entry.Entry;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.tree.Node;
import io.github.charpanel.menu.tree.Options;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A whole front panel: a tree of {@linkplain Item items} behind a home screen.
 *
 * <pre>{@code
 * Menu.of("Settings",
 *                 Item.setting(Entry.number("Set point", 5, 30).unit("°C"), boiler::setPoint, boiler::setPoint),
 *                 Item.menu("Service", Item.action("Reset", boiler::reset).confirmed()).lockedBy("0420"))
 *         .home(lcd -> lcd.show(boiler.water() + "°C"))
 *         .run(lcd, keypad);
 * }</pre>
 *
 * <p>It fits any panel from 8x1 up, and needs no bindings:
 *
 * <ul>
 *   <li>Twelve keys: {@code 2} and {@code 8} move, {@code #} confirms and {@code *} goes back. On a 4x4, {@code A} and
 *       {@code B} also move, and {@code C} also goes back.
 *   <li>Hexadecimal: {@code 2} and {@code 8}, or {@code D} and {@code F}, move. {@code E} confirms, and {@code A} or
 *       {@code C} goes back.
 *   <li>Buttons and knobs: up, down and turning move. Select and right confirm. Left and a long select go back, and
 *       where there is no left, each list ends with an item that does.
 *   <li>An input device: both the twelve keys and the buttons. Backspace and escape also go back.
 * </ul>
 *
 * <p>A key that is kept down scrolls a list to its end, and a tap goes round it. The back key, kept down for two seconds,
 * goes home.
 *
 * <p>Immutable and thread-safe: each option returns a new menu, and one menu can be opened any number of times.
 */
public final class Menu {
    private static final Duration SHORTEST_TIME = Duration.ofMillis(10);

    final Node root;
    final Options options;

    private Menu(Node root, Options options) {
        this.root = root;
        this.options = options;
    }

    /** Returns a menu of these items. Titles show on panels with more than two rows. */
    public static Menu of(String title, Item... items) {
        return new Menu(Item.branch(title, items), new Options());
    }

    /** Like {@link #home(Screen, Screen...)}, for one page that only draws. */
    public Menu home(Consumer<? super Lcd> draw) {
        Objects.requireNonNull(draw, "draw");
        Screen page = draw::accept;
        return home(page);
    }

    /**
     * Shows the first of these pages until a confirmation opens the menu. Previous and next turn the pages, and the idle
     * time returns to the first. With no home page, the menu's first item is home.
     */
    public Menu home(Screen first, Screen... more) {
        List<Screen> all = new ArrayList<>(List.of(first));
        all.addAll(List.of(more));
        return with(copy -> copy.homePages = all);
    }

    /** Turns to the next home page after this long without a key. The default is zero, which is never. */
    public Menu turnHomeEvery(Duration period) {
        long nanos = nanos("A home page's time", period);
        return with(copy -> copy.homePageInterval = nanos);
    }

    /**
     * Goes home, drops an unconfirmed edit and locks again when no key has been pressed for this long, also under an
     * alert. A key that stays down counts once. The default is a minute; zero is never.
     */
    public Menu idleAfter(Duration time) {
        long nanos = nanos("An idle time", time);
        return with(copy -> copy.idle = nanos);
    }

    /**
     * Switches the backlight off when no key has been pressed, and no alert or task has shown, for this long. The press
     * or the turn that wakes it does nothing else. The default is two minutes; zero is never.
     */
    public Menu sleepAfter(Duration time) {
        long nanos = nanos("A sleep time", time);
        return with(copy -> copy.sleep = () -> nanos);
    }

    /** Like {@link #sleepAfter(Duration)}, for a time that is itself a setting. It is read at each key and drawing. */
    public Menu sleepAfter(Supplier<Duration> time) {
        Objects.requireNonNull(time, "time");
        return with(copy -> copy.sleep = () -> nanos("A sleep time", time.get()));
    }

    /**
     * Sets how often what is live is read again: the home screen, and the values, conditions and lists from data that
     * are in view. A screen with none of them costs no wake-up. The default is a second; with zero they are read only
     * at a key and at {@link OpenMenu#refresh()}.
     */
    public Menu refreshEvery(Duration period) {
        long nanos = nanos("A refresh period", period);
        return with(copy -> copy.refresh = nanos);
    }

    /**
     * Refuses all PINs for this long after so many wrong ones. Each further round doubles the time, up to 64 times this,
     * until the right PIN is given. The default is 3 tries and 30 seconds. The count ends with the {@link OpenMenu},
     * but for a {@link StoredPin}.
     */
    public Menu lockout(int tries, Duration time) {
        if (tries < 1 || time.compareTo(SHORTEST_TIME) < 0) {
            throw new IllegalArgumentException(
                    "A lockout of " + time + " after " + tries + " tries is none; give at least 1 try and 10 ms");
        }
        return with(copy -> {
            copy.tries = tries;
            copy.lockout = TimeUnit.NANOSECONDS.convert(time);
        });
    }

    /**
     * Translates the menu's own words, and those of its {@linkplain Entry#translate entries}. The function is given the
     * English each time that it is needed, and may return null to keep it. The menu's words are {@code Back}, {@code
     * Empty}, {@code Sure?}, {@code No}, {@code Yes}, {@code Done}, {@code Not now}, {@code Cancel}, {@code Stopping},
     * {@code Cancelled}, {@code Error}, {@code OK}, {@code Keys lost}, {@code PIN}, {@code Wrong PIN} and <code>Wait
     * {0}</code>.
     */
    public Menu translate(UnaryOperator<String> translation) {
        Objects.requireNonNull(translation, "translation");
        return with(copy -> copy.translation = translation);
    }

    /**
     * Like {@link #translate}, for your own text as well: labels, titles, prompts, units, options, alerts, notices and the
     * messages of rules and exceptions. Values are left alone. A later version may have more words of its own.
     *
     * <p>The function is asked at each drawing, so the language can be a setting. If that changes from elsewhere, call
     * {@link OpenMenu#refresh()}. While your code holds up the menu's thread, another thread asks for an alert's text.
     */
    public Menu translateAll(UnaryOperator<String> translation) {
        Objects.requireNonNull(translation, "translation");
        return with(copy -> copy.translationOfAll = translation);
    }

    /**
     * Runs an action when this key is pressed, in place of what the key means in a menu: {@code onKey('D',
     * OpenMenu::home)}. It does not run in a field, under an alert, or for a press that a {@link Screen} uses. A key that
     * the keypad lacks is ignored, so that one menu can serve several panels.
     */
    public Menu onKey(Object key, Consumer<? super OpenMenu> action) {
        Map<String, Consumer<? super OpenMenu>> keys = new HashMap<>(options.shortcutKeys);
        keys.put(key.toString(), Objects.requireNonNull(action, "action"));
        return with(copy -> copy.shortcutKeys = Map.copyOf(keys));
    }

    /**
     * Runs this for each press and detent, in fields too, once the display shows its effect. Keys that are drawn together
     * click once. The menu waits for it, so start the sound and return.
     */
    public Menu keyClick(Runnable click) {
        Objects.requireNonNull(click, "click");
        return with(copy -> copy.keyClick = click);
    }

    /**
     * Calls this handler, on the menu's thread, with whatever your code or the LCD throws. Something that fails at each
     * drawing is reported once, and again only after a minute without a failure. The default logs a warning.
     *
     * <p>An {@link AssertionError} is not handled: {@link OpenMenu#run()} throws it, so that it fails your test.
     */
    public Menu onError(Consumer<? super Throwable> handler) {
        Objects.requireNonNull(handler, "handler");
        return with(copy -> copy.onError = handler);
    }

    /** {@linkplain #open Opens} the menu and {@linkplain OpenMenu#run runs} it, for a program that raises no alerts. */
    public void run(Lcd lcd, Keypad<?> keypad) throws InterruptedException {
        try (OpenMenu menu = open(lcd, keypad)) {
            menu.run();
        }
    }

    /**
     * Draws the home screen and returns at once. The LCD and the keypad are the menu's until it is closed.
     *
     * @throws IllegalArgumentException if the keys cannot work a menu, or the panel has fewer than eight columns
     */
    public OpenMenu open(Lcd lcd, Keypad<?> keypad) {
        return new OpenMenu(this, lcd, keypad);
    }

    private static long nanos(String what, Duration time) {
        if (time.isZero()) {
            return Clock.NEVER;
        }
        if (time.compareTo(SHORTEST_TIME) < 0) {
            throw new IllegalArgumentException(
                    what + " of " + time + " is too short; give at least 10 ms, or zero for never");
        }
        return TimeUnit.NANOSECONDS.convert(time);
    }

    private Menu with(Consumer<Options> change) {
        Options copy = options.copy();
        change.accept(copy);
        return new Menu(root, copy);
    }
}
