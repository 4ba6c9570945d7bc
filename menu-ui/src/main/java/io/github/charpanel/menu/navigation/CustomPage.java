package io.github.charpanel.menu.navigation;

import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.OpenMenu;
import io.github.charpanel.menu.Screen;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A screen of the program's own, which can neither end the menu by throwing nor make it draw without a pause. */
class CustomPage implements Page {
    private static final long SHORTEST_FRAME_NANOS = 10_000_000;

    final Navigation navigation;
    Screen screen;
    /** The list that it was opened from, if any. */
    private final @Nullable ListPage list;
    /** The last event of each key whose press it was given, and that is still down. */
    private final Map<Object, KeyEvent<?>> down = new LinkedHashMap<>();

    private boolean failedToAdvance;

    CustomPage(Navigation navigation, @Nullable ListPage list, Screen screen) {
        this.navigation = navigation;
        this.list = list;
        this.screen = screen;
    }

    @Override
    public boolean onKey(KeyEvent<?> event, OpenMenu menu) {
        if (event.type() != KeyEvent.Type.PRESSED && !down.containsKey(event.key())) {
            return false;
        }
        down.compute(event.key(), (key, last) -> event.type() == KeyEvent.Type.RELEASED ? null : event);
        return act(() -> screen.onKey(event, menu));
    }

    @Override
    public boolean onCommand(Command command, OpenMenu menu) {
        return act(() -> screen.onCommand(command, menu));
    }

    /** The screen may belong to an element of a list. That must still be there, and may be replaced by what a key does. */
    boolean act(BooleanSupplier key) {
        if (!navigation.isStillOpen(this)) {
            return true;
        }
        boolean[] used = {false};
        try {
            navigation.actions.runAndReload(list, Cause.OWN_ACTION, () -> used[0] = key.getAsBoolean());
        } catch (RuntimeException failed) {
            // It might fail at the back key too, and so trap the person.
            if (list != null) {
                navigation.pages.close(this);
            }
            throw failed;
        }
        return used[0] || !navigation.pages.contains(this);
    }

    @Override
    public void advance(long now, OpenMenu menu) {
        failedToAdvance = !navigation.program.run("screen", () -> screen.advance(now, menu));
    }

    @Override
    public void draw(Lcd lcd) {
        if (failedToAdvance) {
            navigation.display.showError();
        } else {
            navigation.display.clear();
            screen.draw(lcd);
        }
    }

    @Override
    public long deadline(long nextRefresh) {
        Long due = failedToAdvance ? null : navigation.program.read("screen", () -> screen.deadline(nextRefresh));
        return due == null || due == nextRefresh ? nextRefresh : Math.max(due, navigation.now() + SHORTEST_FRAME_NANOS);
    }

    /** Releases the keys that are down, so that whatever a press has started stops. */
    @Override
    public void inFront(boolean front) {
        List<KeyEvent<?>> events = List.copyOf(down.values());
        down.clear();
        long now = navigation.now();
        for (KeyEvent<?> last : events) {
            Duration downFor = last.downFor().plusNanos(Math.max(0, now - last.time()));
            KeyEvent<?> release = KeyEvent.released(last.key(), now, downFor, last.type() != KeyEvent.Type.PRESSED);
            navigation.program.run("screen", () -> screen.onKey(release, navigation.menu));
        }
    }

    @Override
    public void onClose() {
        navigation.program.run("screen", screen::onClose);
    }
}
