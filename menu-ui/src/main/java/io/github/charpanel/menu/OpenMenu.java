package io.github.charpanel.menu;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.Keypad;
import io.github.charpanel.keypad.KeypadClosedException;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.navigation.EventLoop;
import io.github.charpanel.menu.navigation.Inbox;
import io.github.charpanel.menu.navigation.Requests;
import io.github.charpanel.menu.tree.MenuLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A {@link Menu} that is on the display.
 *
 * <pre>{@code
 * try (OpenMenu panel = menu.open(lcd, keypad)) {
 *     boiler.onOverheat(() -> panel.alert("Overheat"));
 *     panel.run();
 * }
 * }</pre>
 *
 * <p>Keys act and time passes only within {@link #run()} or {@link #step()}, on one thread at a time. Every other method
 * may be called from any thread, returns at once, and does nothing after {@link #close()}.
 *
 * <p>{@link #open(Item) open}, {@link #back()} and {@link #home()} take effect in order, once any action that is running
 * has returned, and beneath any alert or task. They drop an edit that they close. With 100 of them waiting, another is an
 * {@link IllegalStateException}.
 */
public final class OpenMenu implements AutoCloseable {
    private final EventLoop loop;
    private final Inbox inbox;

    OpenMenu(Menu menu, Lcd lcd, Keypad<?> keypad) {
        this.loop = new EventLoop(menu.root, menu.options, lcd, keypad, this);
        this.inbox = loop.inbox();
        loop.start();
    }

    /**
     * Serves the panel on this thread, and returns once this menu, the keypad, the LCD or the board is closed. A fault of
     * the LCD does not end it.
     *
     * @throws InterruptedException if the thread is interrupted, which leaves the menu open
     */
    public void run() throws InterruptedException {
        loop.run();
    }

    /**
     * Serves the keys that wait and the time that has passed, draws, and returns. Call it from a loop of your own, in
     * place of {@link #run()}. Returns the time on the keypad's clock by which it is due again if no key, alert or progress of a
     * task comes, or {@link Clock#NEVER}.
     *
     * @throws IllegalStateException if the menu is closed, or is being served already
     * @throws KeypadClosedException if the keypad or its board is closed, and no key is left
     */
    public long step() {
        return loop.step();
    }

    /**
     * Covers the screen with a message and lights it, until a confirmation or the back key dismisses it. The screen then
     * comes back as it was. Keys in the first 0.7 s were on their way before, and do nothing.
     *
     * <p>Text wraps at spaces and at {@code \n}, and scrolls if it must. A newer alert covers an older one. Raising one that
     * waits already changes nothing.
     *
     * @throws IllegalArgumentException if the text has more than 1,000 characters
     * @throws IllegalStateException if 100 other alerts wait
     */
    public void alert(String text) {
        alert(text, () -> {});
    }

    /** Like {@link #alert(String)}, and runs this on the menu's thread when a key dismisses it. */
    public void alert(String text, Runnable onDismissed) {
        Objects.requireNonNull(text, "text");
        Objects.requireNonNull(onDismissed, "onDismissed");
        loop.alert(MenuLimits.text("An alert", text), onDismissed);
    }

    /** Takes back the alert with this text, if it waits. */
    public void withdraw(String text) {
        inbox.withdraw(Objects.requireNonNull(text, "text"));
    }

    /**
     * Shows a message for three seconds, in place of any earlier notice, and lights the panel. Any key ends it sooner;
     * confirm and back do nothing else. It waits while an alert shows or a field is being edited.
     *
     * @throws IllegalArgumentException if the text has more than 1,000 characters
     */
    public void notice(String text) {
        inbox.notice(MenuLimits.text("A notice", text));
    }

    /**
     * Goes to an item of this menu and confirms it, as the person would: a lock on the way asks for its PIN, {@code
     * confirmed()} asks its question, and an item that is hidden or disabled gives {@code Not now}.
     *
     * <p>An item that is not in the menu opens over the present page, with only its own lock and conditions. That is also
     * so for the items that a list makes from its data: reach those {@linkplain #open(String, Object...) by their path}.
     */
    public void open(Item item) {
        Objects.requireNonNull(item, "item");
        loop.request(requests -> requests.open(item.node));
    }

    /**
     * Like {@link #open(Item)}, for the item at the end of a path from the outermost menu: {@code
     * open("Service", "Reset")}, or {@code open("Schedule", timer)}. Each step is a label before translation, an element
     * of a list, or its key. The first row that fits counts.
     */
    public void open(String first, Object... below) {
        List<Object> path = new ArrayList<>(List.of(first));
        path.addAll(List.of(below));
        loop.request(requests -> requests.open(path));
    }

    /** Closes the page that was opened last. If your action has deleted the element of that page, only that page closes. */
    public void back() {
        loop.request(Requests::back);
    }

    /** Goes to the first home page, and locks again. */
    public void home() {
        loop.request(Requests::home);
    }

    /** Has everything in view read and drawn again, for a value that has just changed. */
    public void refresh() {
        inbox.refresh();
    }

    /**
     * Ends {@link #run()}, drops any edit, cancels any task and lights a sleeping backlight. The text stays, and the LCD
     * and the keypad stay open. May be repeated, and called from an action.
     */
    @Override
    public void close() {
        loop.close();
    }
}
