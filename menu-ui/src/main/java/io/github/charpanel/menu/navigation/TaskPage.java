package io.github.charpanel.menu.navigation;

import io.github.charpanel.lcd.Lcd;
import io.github.charpanel.menu.OpenMenu;
import io.github.charpanel.menu.tree.Node;

/** A slow action. Going back asks it to stop; going back again leaves one that will not, so that nobody is trapped. */
final class TaskPage implements Page {
    final Node item;
    /** The list that it was started from. */
    final ListPage list;

    final RunningTask task;
    private final Navigation navigation;

    TaskPage(Navigation navigation, ListPage list, RunningTask task) {
        this.navigation = navigation;
        this.list = list;
        this.item = list.item();
        this.task = task;
    }

    @Override
    public boolean onCommand(Command command, OpenMenu menu) {
        if (command != Command.CONFIRM && command != Command.BACK) {
            return false;
        }
        if (task.isCancelled()) {
            navigation.pages.task = null;
        } else {
            task.cancel();
        }
        return true;
    }

    @Override
    public void draw(Lcd lcd) {
        Program program = navigation.program;
        boolean stopping = task.isCancelled();
        String subject = stopping ? program.word("Stopping") : program.text(item.label());
        String text = stopping || task.text().isEmpty() ? "" : program.text(task.text());
        navigation.display.show(
                navigation.layout().task(subject, task.percent(), text, program.word(stopping ? "Back" : "Cancel")));
    }
}
