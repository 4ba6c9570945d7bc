package io.github.charpanel.menu.navigation;

import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.OpenMenu;
import io.github.charpanel.menu.Screen;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A screen of the program's own, which can neither end the menu by throwing nor keep it from resting. */
class CustomPage implements Page {
    private static final long SHORTEST_FRAME_NANOS = 10_000_000;

    final Navigation navigation;
    Screen screen;
    /** The list that it was opened from, if any. */
    private final @Nullable ListPage list;
    /** The keys whose press it was given, and that are still down. */
    private final Set<Object> down = new HashSet<>();

    private boolean failedToAdvance;

    CustomPage(Navigation navigation, @Nullable ListPage list, Screen screen) {
        this.navigation = navigation;
        this.list = list;
        this.screen = screen;
    }

    @Override
    public boolean onKey(KeyEvent<?> event, OpenMenu menu) {
        if (event.type() == KeyEvent.Type.PRESSED) {
            down.add(event.key());
        }
        boolean followed =
                event.type() == KeyEvent.Type.RELEASED ? down.remove(event.key()) : down.contains(event.key());
        return followed && act(() -> screen.onKey(event, menu));
    }

    @Override
    public boolean onCommand(Command command, OpenMenu menu) {
        return act(() -> screen.onCommand(command, menu));
    }

    /** The screen may belong to an element of a list. That must still be there, and may be replaced by what a key does. */
    private boolean act(BooleanSupplier key) {
        if (!navigation.isStillOpen(this)) {
            return true;
        }
        boolean used = key.getAsBoolean();
        navigation.pages.reload(list);
        return used || !navigation.pages.contains(this);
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

    @Override
    public void inFront(boolean front) {
        down.clear();
    }

    @Override
    public void onClose() {
        navigation.program.run("screen", screen::onClose);
    }
}
