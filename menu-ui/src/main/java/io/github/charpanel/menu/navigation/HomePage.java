package io.github.charpanel.menu.navigation;

import io.github.charpanel.board.Clock;
import io.github.charpanel.keypad.KeyEvent;
import io.github.charpanel.menu.OpenMenu;
import io.github.charpanel.menu.Screen;
import io.github.charpanel.menu.tree.Options;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The program's home pages, one at a time. */
final class HomePage extends CustomPage {
    private final List<Screen> screens;
    private int index;
    private long turnAt = Clock.NEVER;

    HomePage(Navigation navigation, List<Screen> screens) {
        super(navigation, null, screens.get(0));
        this.screens = screens;
    }

    @Override
    public boolean onKey(KeyEvent<?> event, OpenMenu menu) {
        if (event.type() == KeyEvent.Type.PRESSED) {
            restartTurnTime();
        }
        return super.onKey(event, menu);
    }

    @Override
    public boolean onCommand(Command command, OpenMenu menu) {
        if (!super.onCommand(command, menu)) {
            switch (command) {
                case NEXT -> turn(1);
                case PREVIOUS -> turn(-1);
                case CONFIRM -> navigation.openOutermost();
                case BACK -> navigation.leave();
            }
        }
        return true;
    }

    /** A key that makes a home page throw counts as unused, or nobody could reach the menu. */
    @Override
    boolean act(BooleanSupplier key) {
        return super.act(() -> Boolean.TRUE.equals(navigation.program.read("screen", key::getAsBoolean)));
    }

    @Override
    public void advance(long now, OpenMenu menu) {
        if (now >= turnAt) {
            turn(1);
        }
        super.advance(now, menu);
    }

    @Override
    public long deadline(long nextRefresh) {
        return Math.min(turnAt, super.deadline(nextRefresh));
    }

    @Override
    public void inFront(boolean front) {
        super.inFront(front);
        restartTurnTime();
    }

    /** Home pages last as long as the menu does, so only their keys are released. */
    @Override
    public void onClose() {
        inFront(false);
    }

    private void turn(int direction) {
        inFront(false);
        index = Math.floorMod(index + direction, screens.size());
        screen = screens.get(index);
    }

    private void restartTurnTime() {
        turnAt = screens.size() == 1
                ? Clock.NEVER
                : Options.later(navigation.now(), navigation.options.homePageInterval);
    }
}
