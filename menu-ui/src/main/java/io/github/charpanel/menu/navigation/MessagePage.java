package io.github.charpanel.menu.navigation;

import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.OpenMenu;
import java.util.function.Supplier;

/** A message that stays until it is dismissed. Moves do not dismiss it, as a knob is turned without looking. */
class MessagePage implements Page {
    final Navigation navigation;
    private final Supplier<String> text;
    private final Runnable dismiss;

    MessagePage(Navigation navigation, Supplier<String> text, Runnable dismiss) {
        this.navigation = navigation;
        this.text = text;
        this.dismiss = dismiss;
    }

    @Override
    public boolean onCommand(Command command, OpenMenu menu) {
        boolean answer = command == Command.CONFIRM || command == Command.BACK;
        if (answer) {
            dismiss.run();
        }
        return answer;
    }

    @Override
    public void draw(Lcd lcd) {
        navigation.display.show(navigation.layout().message(text(), navigation.program.word("OK")));
    }

    String text() {
        return text.get();
    }

    /** The time that is left of a lockout. */
    static final class Countdown extends MessagePage {
        private static final long SECOND = 1_000_000_000;

        private final long end;

        Countdown(Navigation navigation, long end) {
            super(navigation, () -> navigation.program.word("Wait {0}"), navigation::leave);
            this.end = end;
        }

        @Override
        String text() {
            long seconds = secondsLeft();
            return super.text().replace("{0}", seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60);
        }

        @Override
        public void advance(long now, OpenMenu menu) {
            if (now >= end) {
                navigation.leave();
            }
        }

        @Override
        public long deadline(long nextRefresh) {
            return end - (secondsLeft() - 1) * SECOND;
        }

        private long secondsLeft() {
            return (end - navigation.now() - 1) / SECOND + 1;
        }
    }
}
