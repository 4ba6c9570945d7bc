package io.github.charpanel.menu.navigation;

import io.github.charpanel.board.Clock;
import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.OpenMenu;
import io.github.charpanel.menu.tree.Options;

/** A message that goes by itself. Its time runs from its first drawing. */
final class NoticePage implements Page {
    private final Navigation navigation;
    private final Inbox.Notice notice;
    private long end = Clock.NEVER;

    NoticePage(Navigation navigation, Inbox.Notice notice) {
        this.navigation = navigation;
        this.notice = notice;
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
        end = Math.min(end, Options.later(navigation.display.now(), notice.nanos()));
        navigation.display.show(navigation.layout().message(navigation.program.text(notice.text()), ""));
    }

    @Override
    public long deadline(long nextRefresh) {
        return end;
    }
}
