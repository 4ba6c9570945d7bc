package io.github.charpanel.menu.navigation;

import io.github.charpanel.board.Clock;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.OpenMenu;

/** A message that goes by itself. Its time runs from its first drawing. */
final class NoticePage implements Page {
    private static final long NANOS = 3_000_000_000L;

    private final Navigation navigation;
    private final String text;
    private long end = Clock.NEVER;

    NoticePage(Navigation navigation, String text) {
        this.navigation = navigation;
        this.text = text;
    }

    @Override
    public void advance(long now, OpenMenu menu) {
        if (now >= end) {
            navigation.pages.notice = null;
            // A key that was meant to end the notice must not act on the page beneath.
            navigation.confirmDelay.start();
        }
    }

    @Override
    public void draw(Lcd lcd) {
        end = Math.min(end, navigation.display.now() + NANOS);
        navigation.display.show(navigation.layout().message(navigation.program.text(text), ""));
    }

    @Override
    public long deadline(long nextRefresh) {
        return end;
    }
}
