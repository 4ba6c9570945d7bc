package io.github.charpanel.menu.navigation;

import io.github.charpanel.menu.keys.Command;

/** A message that stays until it is dismissed. Moves do not dismiss it, as a knob is turned without looking. */
class Notice implements Page {
    final Navigation navigation;
    private final String text;
    private final Runnable dismiss;

    Notice(Navigation navigation, String text, Runnable dismiss) {
        this.navigation = navigation;
        this.text = text;
        this.dismiss = dismiss;
    }

    @Override
    public void obey(Command command) {
        if (command == Command.CONFIRM || command == Command.BACK) {
            dismiss.run();
        }
    }

    @Override
    public Picture picture() {
        return new Picture.Message(text(), navigation.word("OK"));
    }

    String text() {
        return text;
    }

    /** The time that is left of a lockout. */
    static final class Countdown extends Notice {
        private static final long SECOND = 1_000_000_000;

        private final long end;

        Countdown(Navigation navigation, long end) {
            super(navigation, navigation.word("Wait {0}"), navigation::leave);
            this.end = end;
        }

        @Override
        String text() {
            long seconds = secondsLeft();
            return super.text().replace("{0}", seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60);
        }

        @Override
        public void advance() {
            if (navigation.now() >= end) {
                navigation.leave();
            }
        }

        @Override
        public long deadline() {
            return end - (secondsLeft() - 1) * SECOND;
        }

        private long secondsLeft() {
            return (end - navigation.now() - 1) / SECOND + 1;
        }
    }
}
