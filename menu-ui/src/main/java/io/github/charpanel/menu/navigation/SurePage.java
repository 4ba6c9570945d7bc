package io.github.charpanel.menu.navigation;

import io.github.charpanel.menu.keys.Command;

/** Asks before an action. It starts at no, so that a key which is pressed twice does nothing. */
final class SurePage implements Page {
    private final Navigation navigation;
    private final String label;
    private final Runnable action;
    private boolean agreed;

    SurePage(Navigation navigation, String label, Runnable action) {
        this.navigation = navigation;
        this.label = label;
        this.action = action;
    }

    @Override
    public void obey(Command command) {
        if (command == Command.NEXT || command == Command.PREVIOUS) {
            agreed = !agreed;
            return;
        }
        navigation.leave();
        if (command == Command.CONFIRM && agreed) {
            action.run();
        }
    }

    @Override
    public Picture picture() {
        return new Picture.Question(
                label, navigation.word("Sure?"), navigation.word("No"), navigation.word("Yes"), agreed);
    }
}
