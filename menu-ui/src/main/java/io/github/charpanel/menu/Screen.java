package io.github.charpanel.menu;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.lcd.Lcd;

/**
 * A page that you draw yourself: a {@linkplain Menu#home(Screen, Screen...) home page}, or one that an {@linkplain Item#screen
 * item} opens. The menu's own lists, questions and messages are screens too.
 *
 * <pre>{@code
 * Screen water = lcd -> lcd.show("Water", boiler.water() + "°C");
 * }</pre>
 *
 * <p>Every method is called on the menu's thread and should return quickly. All but {@link #onClose} are called only
 * while the screen is in front. Alerts cover it, the idle time closes it, and the key that wakes the backlight does not
 * reach it. Whatever it throws is {@linkplain Menu#onError reported}. If it throws at a key, the error shows and the
 * screen closes; on a home page the key counts as unused.
 */
@FunctionalInterface
public interface Screen {
    /** What a key means in a menu, on any input. A later version may add commands. */
    enum Command {
        /** Up, or a detent anticlockwise. It repeats while its key is down. */
        PREVIOUS,
        /** Down, or a detent clockwise. It repeats while its key is down. */
        NEXT,
        /** Opens, enters or agrees. */
        CONFIRM,
        /** Leaves. */
        BACK
    }

    /** Draws everything on a blank LCD. Only what differs from the last drawing is sent, when this returns. */
    void draw(Lcd lcd);

    /**
     * Takes a command, and returns whether it was used. If not, {@code BACK} closes the screen; on a home page {@code
     * CONFIRM} opens the menu, and the other two turn the page. A detent that slipped as the knob was pushed is taken
     * back by the opposite command.
     */
    default boolean onCommand(Command command, OpenMenu menu) {
        return false;
    }

    /**
     * Takes a press, or a later event of a key whose press it was given, and returns whether it was used. A press that is
     * used makes no command. If a key is down when something covers the screen, it is given as released at that moment.
     */
    default boolean onKey(KeyEvent<?> event, OpenMenu menu) {
        return false;
    }

    /** Does what has fallen due by this time on the keypad's clock. It is called before each key and each drawing. */
    default void advance(long now, OpenMenu menu) {}

    /**
     * Returns the time on the keypad's clock at which to advance and draw again, or {@link Clock#NEVER} to wait for a key
     * or {@link OpenMenu#refresh()}. It is asked after each drawing. A time less than 10 ms away counts as 10 ms.
     *
     * @param nextRefresh the time of the menu's next {@linkplain Menu#refreshEvery refresh}, which is the default
     */
    default long deadline(long nextRefresh) {
        return nextRefresh;
    }

    /**
     * Called when a screen which an item opened has closed, for whatever reason. If the menu is closed while no thread
     * serves it, this runs on the thread that closes it.
     */
    default void onClose() {}
}
