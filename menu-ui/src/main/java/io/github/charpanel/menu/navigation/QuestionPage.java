package io.github.charpanel.menu.navigation;

import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.OpenMenu;

/** Asks before an action. It starts at no, so that a key which is pressed twice does nothing. */
final class QuestionPage implements Page {
    private final Navigation navigation;
    private final ListPage list;
    private final Runnable action;
    private boolean agreed;

    QuestionPage(Navigation navigation, ListPage list, Runnable action) {
        this.navigation = navigation;
        this.list = list;
        this.action = action;
    }

    @Override
    public boolean onCommand(Command command, OpenMenu menu) {
        if (command == Command.NEXT || command == Command.PREVIOUS) {
            agreed = !agreed;
        } else if (command == Command.BACK || !agreed) {
            navigation.leave();
        } else if (navigation.isStillOpen(this)) {
            navigation.leave();
            if (list.isConfirmAllowed()) {
                action.run();
            } else {
                list.note("Not now");
            }
        }
        return true;
    }

    @Override
    public void draw(Lcd lcd) {
        Program program = navigation.program;
        navigation.display.show(navigation
                .layout()
                .question(list.label(), program.word("Sure?"), program.word("No"), program.word("Yes"), agreed));
    }
}
